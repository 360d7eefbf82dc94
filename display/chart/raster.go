package chart

import (
	"image"
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
)

// rasterDPI is the resolution of PNG files, and of marks too many to draw one by one.
const rasterDPI = 192

// stencil is a transparent image over the axes, with one ink.
type stencil struct {
	*image.Paletted
	area vg.Rectangle
}

func newStencil(area vg.Rectangle, ink color.Color) stencil {
	size := area.Size()
	bounds := image.Rect(0, 0, max(1, int(size.X.Dots(rasterDPI))), max(1, int(size.Y.Dots(rasterDPI))))
	return stencil{image.NewPaletted(bounds, color.Palette{color.Transparent, ink}), area}
}

func (s stencil) pixel(at vg.Point) (x, y float64) {
	return (at.X - s.area.Min.X).Dots(rasterDPI), (s.area.Max.Y - at.Y).Dots(rasterDPI)
}

func (p pen) rasterDots(points []point, ink color.Color) {
	s := newStencil(p.Rectangle, ink)
	const radius = 2
	for i, q := range points {
		if interrupted(p.ctx, i) {
			return
		}
		if q.missing() {
			continue
		}
		x, y := s.pixel(p.at(q))
		for dy := -radius; dy <= radius; dy++ {
			for dx := -radius; dx <= radius; dx++ {
				if dx*dx+dy*dy <= radius*radius+1 {
					s.SetColorIndex(int(x)+dx, int(y)+dy, 1)
				}
			}
		}
	}
	p.DrawImage(s.area, s.Paletted)
}

func (p pen) rasterLines(path vg.Path, ink color.Color) {
	s := newStencil(p.Rectangle, ink)
	for i, part := range path {
		if interrupted(p.ctx, i) {
			return
		}
		if part.Type != vg.LineComp {
			continue
		}
		x, y := s.pixel(path[i-1].Pos)
		endX, endY := s.pixel(part.Pos)
		steps := math.Ceil(max(math.Abs(endX-x), math.Abs(endY-y), 1))
		dx, dy := (endX-x)/steps, (endY-y)/steps
		for range int(steps) + 1 {
			s.SetColorIndex(int(x), int(y), 1)
			x, y = x+dx, y+dy
		}
	}
	// Thicken the lines to two pixels.
	for i := len(s.Pix) - 1; i > s.Stride; i-- {
		s.Pix[i] |= s.Pix[i-1] | s.Pix[i-s.Stride]
	}
	p.DrawImage(s.area, s.Paletted)
}
