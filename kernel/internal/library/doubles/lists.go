package doubles

// The three levels of a result as list views, and how they travel to another process.

import (
	"github.com/burnside-kernel/burnside/algebra/cyclotomic"
	"github.com/burnside-kernel/burnside/algebra/double"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/groups"
	"github.com/burnside-kernel/burnside/kernel/internal/library/numbers"
)

// A classList supplies a moduleList for each class.
type classList struct {
	*double.Result
	group *groups.Group // needed only if the result is lazy
}

func (l *classList) At(t *interp.Thread, i int) value {
	return interp.Freeze(interp.NewView(moduleList{interp.Must(l.Block(t.Context(), i))}))
}

// A moduleList supplies an indicatorList for each character.
type moduleList struct{ *double.Block }

func (l moduleList) At(_ *interp.Thread, i int) value {
	return interp.Freeze(interp.NewView(&indicatorList{l.Block, i}))
}

type indicatorList struct {
	block  *double.Block
	module int
}

func (l *indicatorList) Len() int { return len(l.block.Ms) }

func (l *indicatorList) At(_ *interp.Thread, k int) value {
	return numbers.FromCyclotomic(l.block.Indicator(l.module, k))
}

func sourceOf(v value) interp.Source {
	if list, ok := v.(*interp.List); ok {
		return list.Source()
	}
	return nil
}

// holdsIndicators reports whether resultArg accepts v.
func holdsIndicators(v value) bool {
	switch sourceOf(v).(type) {
	case *classList, moduleList:
		return true
	}
	list, ok := v.(*interp.List)
	if !ok || list.Source() != nil || list.Len() == 0 {
		return false
	}
	var blocks []*double.Block
	for _, item := range interp.Items(nil, list) {
		class, ok := sourceOf(item).(moduleList)
		if !ok {
			return false
		}
		blocks = append(blocks, class.Block)
	}
	_, err := double.Join(blocks...)
	return err == nil
}

// resultArg returns an argument that must be a whole result, one class, or a list of classes.
func resultArg(c *call, i int) *double.Result {
	const wanted = "a result of DoubleIndicators or DoubleIndicatorsOfClass, or a list of its classes"
	switch source := sourceOf(c.Args[i]).(type) {
	case *classList:
		return source.Result
	case moduleList:
		return interp.Must(double.Join(source.Block))
	}
	list, ok := c.Args[i].(*interp.List)
	if !ok {
		c.Reject(i, wanted)
	}
	var blocks []*double.Block
	for j := range list.Len() {
		class, ok := sourceOf(list.At(c.Thread, j)).(moduleList)
		if !ok {
			c.Errorf("%s must be %s; a plain list of numbers does not say which m they are for", c.ArgName(i), wanted)
		}
		blocks = append(blocks, class.Block)
	}
	r, err := double.Join(blocks...)
	c.Check(err)
	return r
}

// The Recipe methods implement interp.Portable. What is stored travels as its values, so that
// the receiver does not compute it again, and what is lazy travels as its call.

func (l *classList) Recipe(t *interp.Thread) (string, []value) {
	if l.IsLazy() {
		return "doubles.lazy", []value{l.group, interp.Map(l.Ms(), interp.FromBig)}
	}
	classes := make([]value, l.Len())
	for i := range classes {
		classes[i] = l.At(t, i)
	}
	return "doubles.classes", []value{interp.NewList(classes)}
}

func (l moduleList) Recipe(t *interp.Thread) (string, []value) {
	var rows []value
	rowOf, renumbered := make([]int, l.Len()), map[int32]int{}
	for i, row := range l.Rows() {
		if _, known := renumbered[row]; !known {
			t.Poll()
			renumbered[row] = len(rows)
			entries := append([]value{numbers.FromCyclotomic(l.Dimension(i))}, interp.CopyItems(t, l.At(t, i).(*interp.List))...)
			rows = append(rows, interp.NewList(entries))
		}
		rowOf[i] = renumbered[row]
	}
	return "doubles.class", []value{interp.NewString(l.Name), interp.Map(l.Ms, interp.FromBig), interp.Ints(rowOf), interp.NewList(rows)}
}

var rebuilders = map[string]func(c *call) value{
	"doubles.lazy":    func(c *call) value { return c.Invoke("DoubleIndicators", c.Args...) },
	"doubles.classes": func(c *call) value { return interp.NewView(&classList{Result: resultArg(c, 0)}) },
	"doubles.class":   rebuildClass,
}

func rebuildClass(c *call) value {
	var rows [][]cyclotomic.Number
	for _, item := range c.Items(3) {
		c.Poll()
		var row []cyclotomic.Number
		for _, entry := range c.Part("a row", item).Items(0) {
			x, ok := numbers.AsCyclotomic(entry)
			if !ok {
				c.Reject(3, "rows of cyclotomics")
			}
			row = append(row, x)
		}
		rows = append(rows, row)
	}
	b, err := double.NewBlock(c.String(0), msArg(c, 1), c.Ints(2), rows)
	c.Check(err)
	return interp.NewView(moduleList{b})
}
