package data_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

// file writes a temporary file and returns its path as a string literal.
func file(tb testing.TB, contents string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "table.csv")
	if err := os.WriteFile(path, []byte(contents), 0o600); err != nil {
		tb.Fatal(err)
	}
	return fmt.Sprintf("%q", path)
}

func TestOrdinaryFilesAsInGAP(t *testing.T) {
	commas := file(t, "name,n,x y,,e\nab,12,-3,q,\n\"a,b\",\"007\",1/2,,true\n\n,,,,\nshort,-123456789012345678901234567890\n\"say \"\"hi\"\"\",1,,[1]\n")
	celltest.SameAsGAP(t, fmt.Sprintf(`
		Print(ReadCSV(%[1]s), ReadCSV(%[1]s, true), ReadCSV(%[1]s, ','), ReadCSV(%[2]s, false, ";"), "\n");
		PrintCSV(%[3]s, [rec(a := "x,y", b := 1, c := [1, 2]), rec(a := "q\"r", b := -1/2), rec(b := true, c := (1,2))], ["c", "a", "b"]);
		Print(StringFile(%[3]s));`, commas, file(t, "a;b\n1;x\n"), file(t, "")))
}

func TestNumbers(t *testing.T) {
	s := celltest.New(t)
	path := file(t, "x\n0,1\n-2,5E+3\n1E400\n-9223372036854775808\n6/4\n1e999999999\n")
	s.Want("List(ReadCSV("+path+`), r -> r.x) = [0.1, -2500., 10^400, -2^63, 3/2, "1e999999999"]`, "true")
	s.Want("List(ReadCSV("+path+" : exact), r -> r.x){[1, 2]}", "[1/10, -2500]")
}

func TestRoundTrip(t *testing.T) {
	s, path := celltest.New(t), file(t, "")
	s.Run(`rows := List([1, -10^40, 2/3, 1.234, 1., 0.1 + 0.2, 1.e300, "", "12", "1,5", "=1+1", "-x", "@a", "'=", " a ", "é\n\"", "1/2"],
		x -> rec(("a b") := x, n := 1));; Add(rows, rec(n := 2)); PrintCSV(` + path + `, rows);`)
	s.Run("back := ReadCSV(" + path + ");")
	s.Want("String(back) = String(rows)", "true")
	s.Run("PrintCSV(" + path + ", []);")
	s.Want("ReadCSV("+path+")", "[]")
}

func TestErrors(t *testing.T) {
	s, path := celltest.New(t), file(t, "a;b\n1;1,234\n")
	s.Fails("ReadCSV("+path+")", "line 2: 1,234 is ambiguous: give the option decimal")
	s.Want("ReadCSV("+path+` : decimal := ",")[1].b`, "1.234")
	s.Fails("ReadCSV("+path+` : separator := "")`, "one character")
	s.Fails(`ReadCSV("no such file")`, "no such file")
	s.Fails("PrintCSV("+path+", [1])", "list of records")
	s.Want("Length(ReadCSV("+path+` : decimal := '.'))`, "1") // the failed PrintCSV left the file alone
}

func BenchmarkReadCSVOfAMillionRows(b *testing.B) {
	table := bytes.NewBufferString("n;name;seconds;share;size\n")
	for i := range 1_000_000 {
		fmt.Fprintf(table, "%d;\"group %d\";%d,%02d;%d/7;%d\n", i, i, i%1000, i%97, i, i*i)
	}
	celltest.Measure(b, celltest.Job{
		Code: "rows := ReadCSV(" + file(b, table.String()) + ");;", Check: "Print(Sum(rows, r -> r.n));", Want: "499999500000",
	})
}
