package library_test

import (
	"hash/fnv"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/kernel/internal/celltest"
	"github.com/burnside-kernel/burnside/kernel/internal/library"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
	"github.com/burnside-kernel/burnside/kernel/internal/syntax"
)

// awkward holds a value of every kind, and among them the zero, negative, empty, huge, ragged and self-containing.
var awkward = strings.Fields(`0 1 -1 2 7 64 1000 10^6 2^31 2^62 2^63-1 -2^63 10^30 -10^30 2^(10^6)+1 1/2 0. -2.5 0./0. 1./0. infinity
	true fail 'a' "" "a" "\377\000" () (1,2) (1,10^5) E(3) E(1009)+2 Z(4) 0*Z(2) Z(65537) GF(2) GF(9) GF(2^61-1) CF(5) Rationals Integers
	[] [[]] [0] [-1] [1] [,1] [1,2] [2,1] [3,2,1] [10^6] [2^62,2^62] [10^30,1] [1..2^40] [[1..2^40]] ["a"]
	[[1,2],[3]] [[0]] [[1,2],[3,4]] [[1,2]] [[1,],[,1]] [[Z(2),1]] [[Z(2)],[Z(3)]] [[Z(3)]] [[E(3),1.]] [[[2]]] [(1,2),3] [()] [rec()] [[],[]]
	rec() rec(a:=1) IdFunc Length (x->fail) ({x...}->1) function(x...)end loopedList() loopedRecord() doubledList() NewDictionary(1,true)
	Group(()) SymmetricGroup(0) SymmetricGroup(4) SymmetricGroup(200) AlternatingGroup(5) CyclicGroup(1) CyclicGroup(6) SL(2,3) Group([[1,1],[0,1]])
	CyclicGroup(4).1 Pcgs(CyclicGroup(4)) ConjugacyClass(SymmetricGroup(3),(1,2)) RationalClasses(CyclicGroup(3))[2]
	RightCoset(Group((1,2)),(2,3)) RightTransversal(SymmetricGroup(3),Group((1,2))) IsomorphismPermGroup(CyclicGroup(4))
	CharacterTable("Symmetric",1) CharacterTable("Symmetric",4) CharacterTable("Symmetric",200) CharacterTable(CyclicGroup(3))
	Irr(SymmetricGroup(4)) Irr(SymmetricGroup(4))[2] -Irr(SymmetricGroup(4))[2]/2 0*Irr(CyclicGroup(3))[2]
	SizesCentralizers(CharacterTable("Symmetric",200)) DoubleIndicators(SymmetricGroup(3)) Plethysm([2],[2]) FoulkesHoweMatrix(3,2)
	ClassSum(SymmetricGroup(3),(1,2),GF(2)) 0*ClassSum(Group(()),(),GF(3)) IrreducibleRepresentations(SymmetricGroup(3))[3]
	IrreducibleRepresentations(CyclicGroup(3),GF(2))[2] CharacterField(IrreducibleRepresentations(SmallGroup(21,1))[5])
	YoungDiagram([2,1]) Plot([1,2]) Table([[1]]) Markdown("a")`)

const awkwardHelpers = `
	loopedList := function() local l; l := []; l[1] := l; return l; end;;
	doubledList := function() local l, i; l := [1]; for i in [1 .. 60] do l := [l, l]; od; return l; end;;
	loopedRecord := function() local r; r := rec(); r.a := r; return r; end;;`

func TestAwkwardValuesEvaluateAndDisplay(t *testing.T) {
	s := celltest.New(t)
	s.Run(awkwardHelpers)
	for _, value := range awkward {
		s.Show("[" + value + "][1]")
	}
}

// TestLongAwkwardArguments calls every function with awkward arguments. Each
// call must give a result that displays or an error, or end when it is interrupted.
func TestLongAwkwardArguments(t *testing.T) {
	for _, topic := range library.Topics() {
		t.Run(topic.Name, func(t *testing.T) {
			var calls []*exampleCall
			var cells []string
			for i := range topic.Functions {
				call := newExampleCall(&topic.Functions[i])
				calls, cells = append(calls, call), append(cells, call.singleChanges()...)
			}
			outcomes := tryApart(t, cells)
			cells = nil
			for _, call := range calls {
				cells = append(cells, call.combinations(outcomes)...)
			}
			tryApart(t, cells)
		})
	}
}

// TestLongCallbacksThatChangeTheirList passes each function a list, and a function that empties it.
func TestLongCallbacksThatChangeTheirList(t *testing.T) {
	var cells []string
	for _, topic := range library.Topics() {
		for _, f := range topic.Functions {
			for _, args := range []string{"l, f", "f, l", "l, l, f", "l, 1, f", "l, f, 1", "Group((1,2)), l, f"} {
				for _, result := range []string{"true", "false", "x[1]"} {
					cells = append(cells, "l := [3, 1, 2, 4];; f := function(x...) while l <> [] do Remove(l); od; return "+result+"; end;; "+
						`\`+f.Name()+"("+args+")")
				}
			}
		}
	}
	tryApart(t, sample(rand.New(rand.NewPCG(1, 1)), cells, 2000))
}

// TestLongAwkwardOperands applies the operators and statements to awkward values.
func TestLongAwkwardOperands(t *testing.T) {
	if os.Getenv(subjectVariable) != "" {
		serveCells(t)
		return
	}
	var cells []string
	random := rand.New(rand.NewPCG(1, 1))
	for _, form := range []string{
		"x + y", "x - y", "x * y", "x / y", "x ^ y", "x mod y", "x = y", "x < y", "x in y", "Set([x, y])", "[x, y]",
		"x[y]", "x{y}", "x.(y)", "x[1, y]", "x[y] := 1", "x{y} := [1]", "Unbind(x[y])", "[x .. y]", "x(y)",
	} {
		var pairs []string
		for _, x := range awkward {
			for _, y := range awkward {
				pairs = append(pairs, "x := "+x+";; y := "+y+";; "+form)
			}
		}
		cells = append(cells, sample(random, pairs, 50)...)
	}
	for _, x := range awkward {
		for _, form := range []string{"-x", "for y in x do od", "[[x, x], [x, x]]", "[rec(a := x), rec(a := x)]", "(x, 2)", "x[1][1]", "x.1"} {
			cells = append(cells, "x := "+x+";; "+form)
		}
	}
	tryApart(t, cells)
}

// sample returns all the cells in a long run, and otherwise count of them.
func sample(random *rand.Rand, cells []string, count int) []string {
	if celltest.Long() || len(cells) <= count {
		return cells
	}
	random.Shuffle(len(cells), func(i, j int) { cells[i], cells[j] = cells[j], cells[i] })
	return cells[:count]
}

// An exampleCall is the first call of a function in its example.
type exampleCall struct {
	*declare.Function
	before string   // the statements that lead up to the call
	args   []string // with "2" for each optional one that the example leaves out
	given  int      // how many the example has
	random *rand.Rand
}

func newExampleCall(f *declare.Function) *exampleCall {
	seed := fnv.New64()
	seed.Write([]byte(f.Signature))
	c := &exampleCall{Function: f, random: rand.New(rand.NewPCG(seed.Sum64(), 0))}
	text := func(node syntax.Node) string { return f.Example[node.Extent().Start:node.Extent().End] }
	commands, _ := syntax.Parse(&syntax.Source{Text: f.Example})
	for _, command := range commands {
		syntax.Walk(command.Stmt, func(node syntax.Node) bool {
			if call, ok := node.(*syntax.Call); ok && c.args == nil && text(call.Callee) == f.Name() {
				c.before = f.Example[:command.Stmt.Extent().Start]
				for _, arg := range call.Args {
					c.args = append(c.args, text(arg))
				}
			}
			// Inside a function the arguments would mention its variables.
			_, isFunction := node.(*syntax.Function)
			return c.args == nil && !isFunction
		})
	}
	c.given = len(c.args)
	for line := range strings.Lines(f.Signature) {
		arguments, _, _ := strings.Cut(line, ":")
		for len(c.args) <= strings.Count(arguments, ",") && !strings.Contains(arguments, "()") {
			c.args = append(c.args, "2")
		}
	}
	if c.given == 0 {
		c.given = len(c.args)
	}
	return c
}

func (c *exampleCall) cell(args []string, options string) string {
	return c.before + `\` + c.Name() + "(" + strings.Join(args, ", ") + options + ")"
}

func (c *exampleCall) with(i int, value string) string {
	args := slices.Clone(c.args[:max(c.given, i+1)])
	args[i] = value
	return c.cell(args, "")
}

// singleChanges returns the call with each awkward value for each argument and option in turn.
func (c *exampleCall) singleChanges() (cells []string) {
	for _, value := range awkward {
		for i := range c.args {
			cells = append(cells, c.with(i, value))
		}
		for _, option := range c.Options {
			cells = append(cells, c.cell(c.args[:c.given], " : "+option+" := "+value))
		}
	}
	return sample(c.random, cells, 5)
}

var wrongType = regexp.MustCompile(`must be .*, not |is not defined for`)

// combinations returns calls with several awkward arguments, mostly those that got past the check of their type.
func (c *exampleCall) combinations(outcomes map[string]outcome) (cells []string) {
	if len(c.args) < 2 {
		return nil
	}
	plausible := make([][]string, len(c.args))
	for i := range c.args {
		plausible[i] = []string{c.args[i]}
		for _, value := range awkward {
			if o, tried := outcomes[c.with(i, value)]; tried && o.Name != interrupted && !wrongType.MatchString(o.Message) {
				plausible[i] = append(plausible[i], value)
			}
		}
	}
	for range 100 {
		args := make([]string, len(c.args)-c.random.IntN(2)*c.random.IntN(len(c.args)-1))
		for i := range args {
			from := plausible[i]
			if c.random.IntN(6) == 0 {
				from = awkward
			}
			args[i] = from[c.random.IntN(len(from))]
		}
		cells = append(cells, c.cell(args, ""))
	}
	slices.Sort(cells)
	return sample(c.random, slices.Compact(cells), 2)
}
