package chart

// gonum/plot's own SVG and PDF canvases do not suit a notebook: the first repeats a style and five
// decimals on every mark, and the second embeds whole fonts, knows only Latin letters and stamps the date.

import (
	"image"
	"image/color"
	"math"
	"strconv"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// vectorFormat writes shapes whose coordinates are final, with y measured down from the top.
type vectorFormat interface {
	path(p vg.Path, s graphicsState, fill bool)
	text(s string, face font.Face, at vg.Point, degrees float64, ink color.RGBA)
	image(topLeft, size vg.Point, png []byte)
	finish() ([]byte, error)
}

type graphicsState struct {
	ink    color.RGBA
	width  vg.Length
	dashes []vg.Length
	origin vg.Point
	angle  float64
}

// vectorCanvas is a vg.Canvas for what this package draws: opaque colours, no scaling, and paths of
// straight lines and full circles.
type vectorCanvas struct {
	graphicsState
	format vectorFormat
	height vg.Length
	saved  []graphicsState
	err    error
}

func newVectorCanvas(format vectorFormat, height vg.Length) *vectorCanvas {
	return &vectorCanvas{format: format, height: height}
}

func (c *vectorCanvas) SetLineWidth(width vg.Length)                { c.width = width }
func (c *vectorCanvas) SetLineDash(dashes []vg.Length, _ vg.Length) { c.dashes = dashes }
func (c *vectorCanvas) Rotate(angle float64)                        { c.angle += angle }
func (c *vectorCanvas) Translate(by vg.Point)                       { c.origin = c.onPage(by) }
func (c *vectorCanvas) Scale(_, _ float64)                          { panic("chart: a vector canvas does not scale") }
func (c *vectorCanvas) Push()                                       { c.saved = append(c.saved, c.graphicsState) }
func (c *vectorCanvas) Stroke(p vg.Path)                            { c.drawPath(p, false) }
func (c *vectorCanvas) Fill(p vg.Path)                              { c.drawPath(p, true) }

func (c *vectorCanvas) SetColor(ink color.Color) { c.ink = color.RGBAModel.Convert(ink).(color.RGBA) }

func (c *vectorCanvas) Pop() {
	c.graphicsState, c.saved = c.saved[len(c.saved)-1], c.saved[:len(c.saved)-1]
}

func (c *vectorCanvas) onPage(p vg.Point) vg.Point {
	sin, cos := math.Sincos(c.angle)
	return c.origin.Add(vg.Point{X: p.X*vg.Length(cos) - p.Y*vg.Length(sin), Y: p.X*vg.Length(sin) + p.Y*vg.Length(cos)})
}

func (c *vectorCanvas) fromTop(p vg.Point) vg.Point {
	p = c.onPage(p)
	return vg.Point{X: p.X, Y: c.height - p.Y}
}

func (c *vectorCanvas) drawPath(p vg.Path, fill bool) {
	if len(p) == 0 {
		return
	}
	placed := make(vg.Path, len(p))
	for i, part := range p {
		part.Pos = c.fromTop(part.Pos)
		placed[i] = part
	}
	c.format.path(placed, c.graphicsState, fill)
}

func (c *vectorCanvas) FillString(face font.Face, at vg.Point, s string) {
	c.format.text(s, face, c.fromTop(at), c.angle*180/math.Pi, c.ink)
}

func (c *vectorCanvas) DrawImage(area vg.Rectangle, im image.Image) {
	data, err := encodePNG(im)
	if err != nil {
		c.err = err
		return
	}
	c.format.image(c.fromTop(vg.Point{X: area.Min.X, Y: area.Max.Y}), area.Size(), data)
}

func (c *vectorCanvas) finish() ([]byte, error) {
	if c.err != nil {
		return nil, c.err
	}
	return c.format.finish()
}

// decimal writes a length to a hundredth of a point.
func decimal(l vg.Length) string {
	return strconv.FormatFloat(math.Round(float64(l)*100)/100, 'f', -1, 64)
}
