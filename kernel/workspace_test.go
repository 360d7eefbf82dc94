package kernel_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/kernel"
	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
)

func TestWhatACellShows(t *testing.T) {
	s := celltest.New(t)
	for _, test := range []struct{ code, want string }{
		{"1 + 1", "2\n"},
		{"1; 2;; 3;", "1\n3\n"},
		{"last + last2", "5\n"},
		{"x := 7; y := 8;;", "7\n"},
		{`Print("\303"); Print("\251\c");`, "é"},
		{"for i in [1] do x := i; od;", ""},
	} {
		if recording, failure := s.Try(t.Context(), kernel.Cell{Code: test.code}); failure != nil || recording.Text.String() != test.want {
			t.Errorf("%s showed %q, %v", test.code, recording.Text.String(), failure)
		}
	}
	if summary := s.Show("l := List([1 .. 10^5], n -> n^2)")["text/plain"].(string); len(summary) > 200 || strings.Contains(summary, "\n") {
		t.Errorf("the summary is %q", summary)
	}
	if err := s.Execute(t.Context(), kernel.Cell{Code: "x := 3; QUIT; x := 4;"}, &celltest.Recording{}); !errors.Is(err, kernel.ErrQuit) {
		t.Errorf("QUIT gave %v", err)
	}
	s.Want("x", "3")
}

func TestTimingsAreFollowedThroughVariables(t *testing.T) {
	s := celltest.New(t)
	for _, test := range []struct {
		code     string
		measured bool
	}{
		{"times := [];; r := Timed(Sum, [1 .. 9]);;", false},
		{"r.value", false},
		{"r", true},
		{"for n in [1, 2] do Add(times, Timed(IdFunc, n).seconds); od;", true},
		{"n", false},
		{"total := Sum(times);;", true},
		{"total := 3;; total", false},
		{"time", true},
		{"Runtime()", true},
	} {
		if _, failure := s.Try(t.Context(), kernel.Cell{Code: test.code}); failure != nil || s.Measured() != test.measured {
			t.Errorf("%s: measured is %t", test.code, s.Measured())
		}
	}
}

func TestCompletion(t *testing.T) {
	s := celltest.New(t)
	s.Run("results := rec(rows := [rec(zeros := 1, zone := 2, n := 3)]);")
	for code, want := range map[string][]string{
		"1 + resu":                 {"results"},
		"ListWithId":               {"ListWithIdenticalEntries"},
		"listwithid":               {"ListWithIdenticalEntries"},
		"[1..resu":                 {"results"},
		"results.":                 {"rows"},
		"f(results.rows[1].z":      {"zeros", "zone"},
		"results.rows[9].":         nil,
		"ParList(l, f(x) : checkp": {"checkpoint"},
	} {
		if got, _, end := s.Complete(code+")", len(code)); !slices.Equal(got, want) || end != len(code) {
			t.Errorf("%s: got %q", code, got)
		}
	}
}

func TestHelp(t *testing.T) {
	s := celltest.New(t)
	s.Run("double := n -> 2 * n;")
	for code, part := range map[string]string{
		"?Filtered": "Filtered(domain, test)", "?filtered": "Filtered(domain, test)", "?double": "n -> 2 * n", "?Unbind": "remove the value",
		"??commutator": "Comm", "?Filterd": "did you mean Filtered", "?": "?lists", "?lists": "Concatenation",
	} {
		if text := s.Show(code)["text/plain"].(string); !strings.Contains(text, part) {
			t.Errorf("%s: no %q in\n%s", code, part, text)
		}
	}
	for _, code := range []string{"Filte|red", "Filtered(|", "Filtered(f(1), x| -> x)"} {
		cursor := strings.Index(code, "|")
		if bundle, found := s.Inspect(strings.Replace(code, "|", "", 1), cursor); !found || !strings.Contains(bundle["text/plain"].(string), "Filtered(domain") {
			t.Errorf("%s: got %v", code, bundle)
		}
	}
}

func TestLongWorkReportsProgressAndThenClearsIt(t *testing.T) {
	recording, _ := celltest.New(t).Try(t.Context(), kernel.Cell{Code: "for i in [1 .. 30] do Sleep(1/15); od;"})
	reports := recording.Reports
	if len(reports) < 2 || reports[len(reports)-1] != nil {
		t.Fatalf("got %v", reports)
	}
	if !slices.ContainsFunc(reports, func(p *kernel.Progress) bool { return p != nil && p.Total == 30 && p.Remaining > 0 }) {
		t.Errorf("no estimate in %v", reports)
	}
}

func TestTheBudgetIsASize(t *testing.T) {
	for setting, shown := range map[string]string{"2G": "2 GB", "1.5gb": "1.5 GB", "512 MiB": "537 MB", "300000000": "300 MB", "lots": "", "4": ""} {
		t.Setenv("BURNSIDE_MEMORY", setting)
		if shown != "" {
			celltest.New(t).Fails("List([1 .. 10^12], IdFunc)", "budget of "+shown)
		} else if _, err := kernel.NewWorkspace(); err == nil {
			t.Errorf("%s was accepted", setting)
		}
	}
}
