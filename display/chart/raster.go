package chart

import (
	"image"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
)

// rasterDPI is the resolution of PNG files, and of marks too many to draw one by one.
const rasterDPI = 192

// stencil is a transparent image over the axes, which the dense marks of all series share.
type stencil struct {
	*image.Paletted
	area vg.Rectangle
}

// stencil returns the stencil and the index of ink in it. The first call places the stencil on the
// canvas, which is a recording, so that what is painted on it later shows too.
func (p pen) stencil(ink color.Color) (stencil, uint8) {
	s := p.dense
	if s.Paletted == nil {
		size := p.Size()
		bounds := image.Rect(0, 0, max(1, int(size.X.Dots(rasterDPI))), max(1, int(size.Y.Dots(rasterDPI))))
		*s = stencil{image.NewPaletted(bounds, color.Palette{color.Transparent}), p.Rectangle}
		p.DrawImage(s.area, s.Paletted)
	}
	if !slices.Contains(s.Palette, ink) {
		s.Palette = append(s.Palette, ink)
	}
	return *s, uint8(slices.Index(s.Palette, ink))
}

func (s stencil) pixel(at vg.Point) (x, y float64) {
	return (at.X - s.area.Min.X).Dots(rasterDPI), (s.area.Max.Y - at.Y).Dots(rasterDPI)
}

func (p pen) rasterDots(points []point, ink color.Color) {
	s, index := p.stencil(ink)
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
					s.SetColorIndex(int(x)+dx, int(y)+dy, index)
				}
			}
		}
	}
}

func (p pen) rasterLines(path vg.Path, ink color.Color) {
	s, index := p.stencil(ink)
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
			s.SetColorIndex(int(x), int(y), index)
			s.SetColorIndex(int(x)+1, int(y), index)
			s.SetColorIndex(int(x), int(y)+1, index)
			x, y = x+dx, y+dy
		}
	}
}
