package numbers

import (
	"cmp"
	"iter"
	"slices"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var subfieldFunctions = []declare.Function{
	{
		Signature: "NF(n, stabilizer)", Aliases: []string{"AbelianNumberField"},
		Help:    "The subfield of `CF(n)` that `GaloisCyc(x, k)` fixes for each `k` in a list.",
		Example: "NF(15, [4, 11])", Output: "NF(5,[ 1, 4 ])",
		Run: fixedField,
	},
	{
		Signature: "GaloisStabilizer(field)",
		Help:      "The residues `k` modulo the conductor for which `GaloisCyc(x, k)` fixes a number field.",
		Example:   "GaloisStabilizer(Field(Sqrt(-7)))", Output: "[ 1, 2, 4 ]",
		Run: func(c *call) value {
			return interp.Freeze(interp.Ints(slices.Clone(numberFieldArgument(c, 0).stabilizer)))
		},
	},
}

// A numberField is the subfield of CF(conductor) that a group of residues fixes.
type numberField struct {
	conductor  int   // the least possible, or 0 for the field of all cyclotomics
	stabilizer []int // ascending
}

// The smallest and the largest field of cyclotomics, each of which exists only once.
var (
	rationalField = &numberField{1, []int{1}}
	// Cyclotomics is the field of all cyclotomics.
	Cyclotomics interp.Value = &numberField{0, []int{1}}
)

func newNumberField(conductor int, stabilizer []int) *numberField {
	if conductor == 1 {
		return rationalField
	}
	return &numberField{conductor, stabilizer}
}

// CyclotomicField returns CF(conductor), for a conductor that is not 2 modulo 4.
func CyclotomicField(conductor int) interp.Value { return newNumberField(conductor, []int{1}) }

// asNumberField accepts only a field of finite degree.
func asNumberField(v value) (*numberField, bool) {
	f, ok := v.(*numberField)
	return f, ok && v != Cyclotomics
}

func numberFieldArgument(c *call, i int) *numberField {
	f, ok := asNumberField(c.Args[i])
	if !ok {
		c.Reject(i, "a number field")
	}
	return f
}

// fixedField finds the conductor as the least divisor d of n for which all units that are 1 modulo d fix the field.
func fixedField(c *call) value {
	n := conductorArgument(c, 0)
	fixes, members := make([]bool, n), []int{1 % n}
	fixes[1%n] = true
	for _, k := range c.Ints(1) {
		if k = (k%n + n) % n; smallGCD(k, n) != 1 {
			c.Reject(1, "a list of integers coprime to n")
		}
		for i := 0; i < len(members); i++ {
			c.Poll()
			if product := members[i] * k % n; !fixes[product] {
				fixes[product], members = true, append(members, product)
			}
		}
	}
	for d := 1; ; d++ {
		contained := n%d == 0
		for k := 1; contained && k < n; k += d {
			contained = fixes[k] || smallGCD(k, n) != 1
		}
		if c.Poll(); contained {
			for i := range members {
				members[i] %= d
			}
			slices.Sort(members)
			return newNumberField(d, slices.Compact(members))
		}
	}
}

// automorphisms yields the least residue of each coset of the stabilizer.
func (f *numberField) automorphisms(c *call) iter.Seq[int] {
	return func(yield func(int) bool) {
		seen := make([]bool, f.conductor)
		for k := range units(c, f.conductor) {
			if seen[k] {
				continue
			}
			for _, s := range f.stabilizer {
				seen[k*s%f.conductor] = true
			}
			if !yield(k) {
				return
			}
		}
	}
}

func (f *numberField) includes(part *numberField) bool {
	return f.conductor%part.conductor == 0 && !slices.ContainsFunc(f.stabilizer, func(k int) bool {
		_, found := slices.BinarySearch(part.stabilizer, k%part.conductor)
		return !found && part.conductor > 1
	})
}

func (*numberField) Kind() string { return "a field of cyclotomics" }

func (f *numberField) Print(p *interp.Printer) {
	switch {
	case f == Cyclotomics:
		p.Text("Cyclotomics")
	case f == rationalField:
		p.Text("Rationals")
	case f.conductor == 4:
		p.Text("GaussianRationals")
	case len(f.stabilizer) == 1:
		p.Textf("CF(%d)", f.conductor)
	default:
		p.Textf("NF(%d,", f.conductor)
		p.Value(interp.Ints(f.stabilizer))
		p.Text(")")
	}
}

func (*numberField) One(*interp.Thread) interp.Value { return interp.Int(1) }

func (*numberField) Zero(*interp.Thread) interp.Value { return interp.Int(0) }

func (f *numberField) Contains(t *interp.Thread, v interp.Value) bool {
	x, ok := AsCyclotomic(v)
	return ok && f.conductor%x.Conductor() == 0 && !slices.ContainsFunc(f.stabilizer, func(k int) bool {
		t.Poll()
		return k > 1 && !x.Galois(k).Equal(x)
	})
}

func (*numberField) Size(*interp.Thread) interp.Value { return interp.Infinity(1) }

func (f *numberField) Elements(t *interp.Thread) iter.Seq[interp.Value] {
	interp.Raise("%s is infinite, so its elements cannot be listed", interp.Text(t, f))
	return nil
}

func (*numberField) Family() interp.Family { return interp.FamilyOther }

// Compare sorts by conductor and then by stabilizer, as GAP does. The conductor 0 comes last.
func (f *numberField) Compare(_ *interp.Thread, other interp.Value) int {
	g := other.(*numberField)
	return cmp.Or(cmp.Compare(uint(f.conductor-1), uint(g.conductor-1)), slices.Compare(f.stabilizer, g.stabilizer))
}

func (f *numberField) Hash(*interp.Thread) uint64 { return uint64(f.conductor) }

func (f *numberField) Recipe(*interp.Thread) (string, []value) {
	if len(f.stabilizer) == 1 {
		return cyclotomicFieldRecipe, []value{interp.Int(f.conductor)}
	}
	return numberFieldRecipe, []value{interp.Int(f.conductor), interp.Ints(f.stabilizer)}
}
