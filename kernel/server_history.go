package kernel

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

const (
	// The oldest cells are forgotten beyond either limit.
	maxHistoryCells = 1000
	maxHistoryBytes = 16 << 20
	// History is not kept from one kernel to the next, so there is one session.
	historySession = 1
)

// A cellHistory holds the latest cells for history requests, oldest first.
type cellHistory struct {
	entries []historyEntry
	bytes   int
}

type historyEntry struct {
	line         int
	code, result string
}

type historyQuery struct {
	Access  string `json:"hist_access_type"`
	Output  bool
	Session int
	Start   int
	Stop    *int
	N       *int
	Pattern string
	Unique  bool
}

func (h *cellHistory) add(line int, code, result string) {
	h.entries = append(h.entries, historyEntry{line, code, result})
	h.bytes += len(code) + len(result)
	for len(h.entries) > maxHistoryCells || h.bytes > maxHistoryBytes {
		h.bytes -= len(h.entries[0].code) + len(h.entries[0].result)
		h.entries[0], h.entries = historyEntry{}, h.entries[1:]
	}
}

// find returns the triples (session, line, input) that a history request asks for.
func (h *cellHistory) find(q historyQuery) ([][3]any, error) {
	wanted, err := q.filter()
	if err != nil {
		return nil, err
	}
	found := [][3]any{}
	seen := map[string]bool{}
	for _, entry := range slices.Backward(h.entries) {
		if q.Access != "range" && q.N != nil && len(found) >= *q.N {
			break
		}
		if !wanted(entry) || q.Unique && seen[entry.code] {
			continue
		}
		seen[entry.code] = true
		var input any = entry.code
		if q.Output {
			pair := [2]any{entry.code, nil}
			if entry.result != "" {
				pair[1] = entry.result
			}
			input = pair
		}
		found = append(found, [3]any{historySession, entry.line, input})
	}
	slices.Reverse(found)
	return found, nil
}

func (q historyQuery) filter() (func(historyEntry) bool, error) {
	switch q.Access {
	case "tail":
		return func(historyEntry) bool { return true }, nil
	case "range":
		current := q.Session == 0 || q.Session == historySession
		return func(e historyEntry) bool { return current && e.line >= q.Start && (q.Stop == nil || e.line < *q.Stop) }, nil
	case "search":
		glob := regexp.QuoteMeta(q.Pattern)
		if glob == "" {
			glob = `\*`
		}
		pattern, err := regexp.Compile("(?s)^" + strings.NewReplacer(`\\`, `\\`, `\*`, ".*", `\?`, ".").Replace(glob) + "$")
		return func(e historyEntry) bool { return pattern.MatchString(e.code) }, err
	}
	return nil, &CellError{Name: "BadRequest", Message: fmt.Sprintf("hist_access_type is %q, not tail, range or search", q.Access)}
}
