package sheet

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

func readAll(data string, options Options) (names []string, rows [][]Cell, err error) {
	r, err := NewReader(context.Background(), []byte(data), options)
	if err != nil {
		return nil, nil, err
	}
	for {
		row, err := r.Next()
		if row == nil {
			return r.Names, rows, err
		}
		rows = append(rows, slices.Clone(row))
	}
}

// transcribe writes a table on one line, with text in quotes.
func transcribe(data string, options Options) string {
	names, rows, err := readAll(data, options)
	if err != nil {
		return "error: " + err.Error()
	}
	out := strings.Join(names, " ")
	for _, row := range rows {
		out += " |"
		for _, cell := range row {
			out += " " + map[Kind]string{Blank: "_", Text: fmt.Sprintf("%q", cell.Text), Integer: cell.Text, Fraction: cell.Text, Decimal: "~" + cell.Text}[cell.Kind]
		}
	}
	return out
}

func utf16(s string, bigEndian bool) (out string) {
	for _, r := range s {
		pair := []byte{byte(r), byte(r >> 8)}
		if bigEndian {
			slices.Reverse(pair)
		}
		out += string(pair)
	}
	return out
}

func TestOneTableSavedInManyWays(t *testing.T) {
	const plain = "n,größe\n1,0.5\n-2,1234.25\n"
	for name, data := range map[string]string{
		"plain":           plain,
		"mark":            "\ufeff" + plain,
		"UTF-16":          utf16("\ufeff"+plain, false),
		"UTF-16, no mark": utf16(plain, true),
		"code page":       "n,gr\xf6\xdfe\n1,0.5\n-2,1234.25",
		"CRLF":            strings.ReplaceAll(plain, "\n", "\r\n") + "\x1a",
		"CR":              strings.ReplaceAll(plain, "\n", "\r"),
		"tabs":            strings.ReplaceAll(plain, ",", "\t"),
		"bars":            strings.ReplaceAll(plain, ",", "|"),
		"spaces":          strings.ReplaceAll(plain, ",", "   "),
		"German":          "n;größe\n1;0,5\n-2;1.234,25\n",
		"French":          "sep=;\nn;größe\n+1;0,5\n−2;1\u202f234,25\n",
		"quoted":          `"n", "größe"` + "\n" + `"1","0,5"` + "\n" + `"-2" ,"1234,25"`,
		"thousands":       "n,größe\n1,0.5\n-2,\"1,234.25\"\n",
		"blank rows":      "\n\nn,größe\n,\n1,0.5,,\n \n-2,1234.25\n\n",
		"fenced":          "```csv\n" + plain + "```\n",
		"full width":      "n,größe\n１,０．５\n－２,1234.25",
		"title":           "Results\n" + plain,
		"padded title":    "Results,\nof today,\n,\n" + plain,
		"title, comma":    "Results, May\n\n" + plain,
		"comment":         "# made on Monday, at noon\n" + plain,
		"German title":    "Werte, Mai\nvon A, B\nn;größe\n1;0,5\n-2;1234,25\n",
	} {
		if got, want := transcribe(data, Options{}), "n größe | 1 ~0.5 | -2 ~1234.25"; got != want {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestReadings(t *testing.T) {
	for _, test := range []struct {
		data    string
		options Options
		want    string
	}{
		{"", Options{}, ""},
		{"a b,,a b\n1,,-3/4", Options{}, "a_b field2 a_b_3 | 1 _ -3/4"},
		{"t\n0,5\n1,25\n3", Options{}, "t | ~0.5 | ~1.25 | 3"},
		{"a,b\n1.5E+03,1e-2\n1/0,1.2.3", Options{}, `a b | ~1.5e03 ~1e-2 | "1/0" "1.2.3"`},
		{"a,b\r\n\"x\r\ny\",\"say \"\"hi\"\"\"\r\n5\" disk,\"a\" b\r\n", Options{}, `a b | "x\ny" "say \"hi\"" | "5\" disk" "\"a\" b"`},
		{"shape,n\n\"2,1\",2\n\"1,1,1\",1", Options{}, `shape n | "2,1" 2 | "1,1,1" 1`},
		{"a,b\nx;y,1\nz;w,2", Options{}, `a b | "x;y" 1 | "z;w" 2`},
		{",v\nx,1\ny,2", Options{}, `field1 v | "x" 1 | "y" 2`},
		{"Primes\nn,2,3\n6,1,1", Options{}, "n 2 3 | 6 1 1"},
		{"a,b\nx,y\nz,1", Options{}, `a b | "x" "y" | "z" 1`},
		{"a,b\nx,1\n\ny,NA\nz,2", Options{}, `a b | "x" 1 | "y" "NA" | "z" 2`},
		{"a,b\r\r\ny,NA\r\r\nz,2", Options{}, `a b | "y" "NA" | "z" 2`},
		{"a,b\n1,1.234", Options{}, "a b | 1 ~1.234"},
		{"a;b\n0,5;1.234", Options{}, "a b | ~0.5 1234"},
		{"a;b\n1;1,234", Options{Decimal: ','}, "a b | 1 ~1.234"},
		{"a;b\n1;1,234", Options{Decimal: '.'}, "a b | 1 1234"},
		{"x\n1,2\n3,4,5", Options{Skip: 1, SkipSet: true, NoHeader: true}, "field1 field2 field3 | 1 2 | 3 4 5"},
		{"\xe8\xec\xff,n\n1,2", Options{Encoding: "windows-1251"}, "имя n | 1 2"},

		{"a;b\n1;1,234", Options{}, "error: line 2: 1,234 is ambiguous: give the option decimal"},
		{"a;b\n1;1.234", Options{}, "error: line 2: 1.234 is ambiguous"},
		{"a,b;c\nx,y;z", Options{}, `error: both "," and ";" could separate the cells: give the option separator`},
		{"n,t\n1,0,5", Options{}, "error: line 2 has 3 cells, but the header has 2"},
		{"a,b\nx,y\nu,v,w\np,q", Options{}, "error: line 3 has 3 cells"},
		{"name\nx,1\ny,2", Options{}, "error: line 1 could be a title or a header"},
		{"a,b\n1,2\n3,\"x\n4,5", Options{}, "error: line 3 opens a quotation mark"},
		{"\xe8\xec\xff,n\n1,2", Options{}, "error: line 1 is not UTF-8"},
		{"PK\x03\x04", Options{}, "error: this is a workbook"},
		{"a", Options{Encoding: "x"}, "error: unknown encoding"},
	} {
		got := transcribe(test.data, test.options)
		if got != test.want && (!strings.HasPrefix(test.want, "error") || !strings.HasPrefix(got, test.want)) {
			t.Errorf("%q:\n got %s\nwant %s", test.data, got, test.want)
		}
	}
}

func TestGuessesAreNoted(t *testing.T) {
	for data, want := range map[string]string{
		"caf\xe9\n1":             "Windows-1252",
		"1,2\n3,4":               "header := false",
		"n,t\n1,(720)\n2,5\n3,6": `"(720)" on line 2 is text`,
		"a,a\n1,2":               "repeats the name",
	} {
		r, err := NewReader(t.Context(), []byte(data), Options{})
		if err != nil {
			t.Fatal(err)
		}
		for row, _ := r.Next(); row != nil; {
			row, _ = r.Next()
		}
		if len(r.Notes) != 1 || !strings.Contains(r.Notes[0], want) {
			t.Errorf("%q: notes %q", data, r.Notes)
		}
	}
}

func FuzzReader(f *testing.F) {
	f.Add("Title\n\na;b\n1,5;\"x\"\"\n\"\n1.234;1/2", false)
	f.Add("\xff\xfea\x00,\x00", true)
	f.Fuzz(func(t *testing.T, data string, noHeader bool) {
		names, rows, _ := readAll(data, Options{NoHeader: noHeader})
		for _, row := range rows {
			if len(row) > len(names) || slices.ContainsFunc(row, func(c Cell) bool { return !utf8.ValidString(c.Text) }) {
				t.Fatalf("row %v under %q", row, names)
			}
		}
	})
}

func FuzzRoundTrip(f *testing.F) {
	f.Add("name", "x y", "=1+1", "12", true)
	f.Add("#", "1", "", "'-x", false)
	f.Add("sep=;", "a;b", " \r\n", "1,234", false)
	f.Fuzz(func(t *testing.T, name1, name2, text1, text2 string, oneColumn bool) {
		names := []string{name1, name2}
		rows := [][]Cell{{{Text, text1}, {Text, text2}}, {{Decimal, "1.234"}, {Fraction, "-1/2"}}, {{Text, text2}}}
		if oneColumn || name1 == name2 {
			names, rows[0], rows[1] = names[:1], rows[0][:1], rows[1][:1]
		}
		out, err := AppendHeader(nil, names)
		for _, row := range rows {
			if err == nil {
				out, err = AppendRow(out, append(slices.Clone(row), make([]Cell, len(names)-len(row))...))
			}
		}
		if err != nil {
			return // not text
		}
		gotNames, gotRows, err := readAll(string(out), Options{})
		if err != nil || !slices.Equal(gotNames, names) || !slices.EqualFunc(gotRows, rows, slices.Equal) {
			t.Fatalf("%q reads back as %q %q, %v", out, gotNames, fmt.Sprint(gotRows), err)
		}
		s := scanner{text: string(out), separator: ","}
		for _, f := range slices.Concat(s.sample()[0].fields, s.sample()[1].fields) {
			if strings.IndexAny(strings.TrimSpace(f.text), "=+-@") == 0 {
				t.Fatalf("%q would run as a formula", f.text)
			}
		}
	})
}
