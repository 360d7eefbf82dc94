package matrices

import (
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/gf"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

// sorts is a set of the sorts of entry that a matrix has.
type sorts uint8

const (
	shortIntegers sorts = 1 << iota // of 32 bits
	otherRationals
	irrationals
	fieldElements
	floats
	others // holes too

	rationals = shortIntegers | otherRationals
)

// A survey says what the entries of some matrices are.
type survey struct {
	sorts     sorts
	conductor int       // of the irrationals together, or something above the limit
	field     *gf.Field // one that holds the field elements
	fieldErr  error     // why there is no such field
}

// reading is what the progress bar says during a pass through the entries.
const reading = "reading a matrix"

func surveyOf(t *interp.Thread, grids ...grid) survey {
	s := survey{conductor: 1}
	for _, g := range grids {
		progress := t.TrackIfLong(reading, len(g))
		for _, row := range g {
			s.includeRow(t, row)
			progress.Step()
		}
		progress.Finish()
	}
	return s
}

func (s *survey) includeRow(t *interp.Thread, row interp.Sequence) {
	if compact, ok := asCodeRow(row); ok {
		s.includeField(t, compact.field)
		return
	}
	if r := interp.AsRange(row); r != nil {
		// It may be too long to run through, and its ends tell all.
		row = interp.ListOf(r.First, r.Last())
	}
	for j := 0; j < row.Len() && s.sorts&others == 0; j++ {
		t.Poll()
		switch entry := row.At(t, j).(type) {
		case interp.Int:
			if s.sorts |= shortIntegers; entry != interp.Int(int32(entry)) {
				s.sorts |= otherRationals
			}
		case interp.BigInt, *interp.Rat:
			s.sorts |= otherRationals
		case numbers.Cyclotomic:
			x, _ := numbers.AsCyclotomic(entry)
			s.sorts |= irrationals
			if s.conductor <= cyclotomic.MaxConductor {
				s.conductor = min(numbers.LCM(s.conductor, x.Conductor()), cyclotomic.MaxConductor+1)
			}
		case numbers.FFE:
			x, _ := numbers.AsElement(entry)
			s.includeField(t, x.Field())
		case interp.Float:
			s.sorts |= floats
		default:
			s.sorts |= others
		}
	}
}

func (s *survey) includeField(t *interp.Thread, f *gf.Field) {
	s.sorts |= fieldElements
	switch {
	case s.fieldErr != nil || s.field == f:
	case s.field == nil:
		s.field = f
	default:
		s.field, s.fieldErr = gf.Join(t.Context(), s.field, f)
	}
}

// only reports whether there are entries of no other sorts.
func (s survey) only(allowed sorts) bool { return s.sorts&^allowed == 0 }
