package chart

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// MaxGrid is the number of rows and of columns that a heat map resolves.
const MaxGrid = 1000

// Sign classifies an entry of a table.
type Sign uint8

// The signs.
const (
	Zero Sign = iota
	Positive
	Negative
	NonReal
)

// Grid is the data of a heat map: a matrix, reduced by the caller to at most [MaxGrid] cells each way.
type Grid struct {
	Rows, Columns         int      // of the whole matrix
	RowNames, ColumnNames []string // of the whole matrix, or nil

	Width  int     // cells in a row of Values or Signs
	Values []Value // row by row, shown on a colour scale
	Signs  []Sign  // instead of Values: a colour for each sign
	Scale  Scale   // of the colours
	Note   string  // how the matrix was reduced, if it was
}

// heat is a Grid in colours.
type heat struct {
	cells *image.Paletted
	scale *axis // of the colour bar, or nil for signs
	signs [NonReal + 1]bool
}

// shades is the number of colours in a colour scale. It is odd, so that zero has the middle one.
const shades = 65

func (f *Figure) layOutHeat(g *Grid) error {
	if f.spec.X.Scale != Linear || f.spec.Y.Scale != Linear {
		return errors.New("the rows and columns of a heat map cannot be on a log axis")
	}
	if g.RowNames != nil && len(g.RowNames) != g.Rows || g.ColumnNames != nil && len(g.ColumnNames) != g.Columns {
		return fmt.Errorf("the labels do not match the %d rows and %d columns", g.Rows, g.Columns)
	}
	f.x, f.y = categoryAxis(g.ColumnNames, g.Columns), categoryAxis(g.RowNames, g.Rows)
	f.y.reversed = true
	bounds := image.Rect(0, 0, g.Width, (len(g.Values)+len(g.Signs))/g.Width)
	f.heat = &heat{cells: image.NewPaletted(bounds, signColors)}
	for i, s := range g.Signs {
		f.heat.cells.Pix[i], f.heat.signs[s] = uint8(s), true
	}
	if g.Signs == nil {
		if err := f.report(f.heat.shade(g), "cell"); err != nil {
			return err
		}
	}
	f.summary = fmt.Sprintf("%d x %d entries", g.Rows, g.Columns)
	if g.Note != "" {
		f.notes = append(f.notes, g.Note)
	}
	return nil
}

// shade colours the values: on a scale that diverges from zero if they have both signs.
func (h *heat) shade(g *Grid) (count tally) {
	a := newAxis(g.Scale, g.Values)
	for _, v := range g.Values {
		a.include(a.position(v))
	}
	ramp := sequentialRamp
	if a.scale != Log && a.low < 0 && a.high > 0 {
		ramp, a.high = divergingRamp, max(a.high, -a.low)
		a.low = -a.high
	}
	a.widenIfConstant()
	h.scale, h.cells.Palette = &a, append(interpolate(ramp, shades), missingColor)
	for i, v := range g.Values {
		u := a.position(v)
		h.cells.Pix[i] = shades
		switch {
		case v.missing():
			count.missing++
		case math.IsNaN(u):
			count.notPositive++
		default:
			count.shown++
			h.cells.Pix[i] = uint8(math.Round((u - a.low) / (a.high - a.low) * (shades - 1)))
		}
	}
	return count
}

// enlarged repeats pixels, because some viewers blur a small image when they stretch it.
func enlarged(small *image.Paletted) *image.Paletted {
	w, h := small.Rect.Dx(), small.Rect.Dy()
	across, down := max(1, 600/w), max(1, 600/h)
	large := image.NewPaletted(image.Rect(0, 0, w*across, h*down), small.Palette)
	for i := range large.Pix {
		large.Pix[i] = small.Pix[i/large.Stride/down*w+i%large.Stride/across]
	}
	return large
}

const colorBarWidth vg.Length = 12

// drawColorBar draws the colour scale at the left edge of c.
func (h *heat) drawColorBar(c draw.Canvas) {
	ramp := image.NewPaletted(image.Rect(0, 0, 1, shades), h.cells.Palette)
	for i := range ramp.Pix {
		ramp.Pix[i] = uint8(shades - 1 - i)
	}
	c.Max.X = c.Min.X + colorBarWidth
	c.DrawImage(c.Rectangle, ramp)
	drawFrame(c)
	style := textStyle(tickSize, draw.XLeft, draw.YCenter)
	for _, t := range h.scale.ticks(6) {
		y := c.Y((t.Value - h.scale.low) / (h.scale.high - h.scale.low))
		if t.Label != "" {
			c.StrokeLine2(thinLine(color.Black), c.Max.X, y, c.Max.X+3, y)
			c.FillText(style, vg.Point{X: c.Max.X + 5, Y: y + 1}, t.Label)
		}
	}
}

func drawFrame(c draw.Canvas) {
	c.SetLineStyle(thinLine(color.Black))
	c.Stroke(c.Path())
}
