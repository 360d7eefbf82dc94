package chart

import (
	"context"
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Beyond these numbers, marks are drawn into an image, so that a file's size has a bound.
const (
	maxVectorMarkers  = 2500
	maxVectorVertices = 6000
	// maxMarkedLine is the number of points up to which a line plot also marks them.
	maxMarkedLine = 60
)

// pen draws data that is in axis coordinates.
type pen struct {
	draw.Canvas
	ctx   context.Context
	x, y  *axis
	dense *stencil
}

// at returns the place of q, or the nearest one inside the axes.
func (p pen) at(q point) vg.Point {
	fraction := func(u float64, a *axis) float64 { return min(max((u-a.low)/(a.high-a.low), 0), 1) }
	return vg.Point{X: p.X(fraction(q.x, p.x)), Y: p.Y(fraction(q.y, p.y))}
}

func thinLine(c color.Color) draw.LineStyle { return draw.LineStyle{Color: c, Width: 0.5} }

// seriesLine has dashes once the colours have run out.
func seriesLine(index int) draw.LineStyle {
	dashes := [][]vg.Length{nil, {6, 2}, {1.5, 2}, {6, 2, 1.5, 2}}
	return draw.LineStyle{Color: seriesColor(index), Width: 1.4, Dashes: dashes[index/len(seriesColors)%len(dashes)]}
}

func (f *Figure) fitLine(index int) draw.LineStyle {
	style := draw.LineStyle{Color: seriesColor(index), Width: 1, Dashes: []vg.Length{4, 2.5}}
	if len(f.layers) == 1 {
		style.Color = color.Black
	}
	return style
}

func (f *Figure) drawLayer(p pen, index int) {
	l, ink := f.layers[index], seriesColor(index)
	switch f.spec.Kind {
	case Lines:
		p.line(l.points, seriesLine(index))
		p.markers(markedPoints(l.points), index)
	case Scatter:
		p.markers(l.points, index)
	default:
		p.bars(l.bars, ink)
		ink = rgb(0)
	}
	p.errorBars(l.errorBars, ink)
}

// drawKey draws the sample of a series for the legend.
func (f *Figure) drawKey(c draw.Canvas, index int) {
	if f.spec.Kind != Lines && f.spec.Kind != Scatter {
		swatch(c, seriesColor(index))
		return
	}
	if f.spec.Kind == Lines {
		c.StrokeLine2(seriesLine(index), c.Min.X, c.Center().Y, c.Max.X, c.Center().Y)
	}
	if f.spec.Kind == Scatter || len(f.layers[index].points) <= maxMarkedLine {
		c.SetColor(seriesColor(index))
		c.Fill(appendMarker(nil, index, c.Center(), 2.6))
	}
}

// swatch fills a box at the right of c and returns it.
func swatch(c draw.Canvas, ink color.Color) draw.Canvas {
	c = draw.Crop(c, keyWidth-12, 0, 1, -1)
	c.SetColor(ink)
	c.Fill(c.Path())
	return c
}

// markedPoints returns all the points of a short line, and of a long one those that no segment shows.
func markedPoints(points []point) []point {
	if len(points) <= maxMarkedLine {
		return points
	}
	var alone []point
	for i, q := range points {
		if (i == 0 || points[i-1].missing() || points[i-1] == q) && (i == len(points)-1 || points[i+1].missing()) {
			alone = append(alone, q)
		}
	}
	return alone
}

// Markers differ in shape as well as in colour, for print in grey. The first is a circle.
var markerCorners = [][]vg.Point{
	nil,
	{{X: -0.9, Y: -0.9}, {X: 0.9, Y: -0.9}, {X: 0.9, Y: 0.9}, {X: -0.9, Y: 0.9}},
	{{X: -1.15, Y: -0.8}, {X: 1.15, Y: -0.8}, {Y: 1.25}},
	{{X: -1.25}, {Y: -1.25}, {X: 1.25}, {Y: 1.25}},
	{{X: -1.15, Y: 0.8}, {Y: -1.25}, {X: 1.15, Y: 0.8}},
}

func appendMarker(path vg.Path, index int, centre vg.Point, radius vg.Length) vg.Path {
	corners := markerCorners[index%len(markerCorners)]
	if corners == nil {
		path.Move(centre.Add(vg.Point{X: radius}))
		path.Arc(centre, radius, 0, 2*math.Pi)
	}
	for i, corner := range corners {
		if i == 0 {
			path.Move(centre.Add(corner.Scale(radius)))
		} else {
			path.Line(centre.Add(corner.Scale(radius)))
		}
	}
	path.Close()
	return path
}

func (p pen) markers(points []point, index int) {
	var places []vg.Point
	seen := map[[2]int]bool{}
	for _, q := range points {
		if q.missing() {
			continue
		}
		at := p.at(q)
		if spot := [2]int{int(at.X * 4), int(at.Y * 4)}; !seen[spot] {
			seen[spot], places = true, append(places, at)
		}
		if len(places) > maxVectorMarkers {
			p.rasterDots(points, seriesColor(index))
			return
		}
	}
	radius := vg.Length(2.6)
	if len(places) > 200 {
		radius = 1.5
	}
	var path vg.Path
	for _, at := range places {
		path = appendMarker(path, index, at, radius)
	}
	p.SetColor(seriesColor(index))
	p.Fill(path)
}

// line joins the points. Of a run of points within a sliver of x it keeps the first, the extremes
// and the last, which draws the same picture (Jugel et al., "M4", 2014).
func (p pen) line(points []point, style draw.LineStyle) {
	const slivers = 2 // to a point
	var path vg.Path
	for i := 0; i < len(points); {
		if points[i].missing() {
			i++
			continue
		}
		first, low, high := i, i, i
		sliver := int(p.at(points[i]).X * slivers)
		for i++; i < len(points) && !points[i].missing() && int(p.at(points[i]).X*slivers) == sliver; i++ {
			if points[i].y < points[low].y {
				low = i
			} else if points[i].y > points[high].y {
				high = i
			}
		}
		if first == 0 || points[first-1].missing() {
			path.Move(p.at(points[first]))
		} else {
			path.Line(p.at(points[first]))
		}
		previous := first
		for _, k := range [...]int{min(low, high), max(low, high), i - 1} {
			if k != previous {
				path.Line(p.at(points[k]))
			}
			previous = k
		}
	}
	p.stroke(path, style)
}

func (p pen) stroke(path vg.Path, style draw.LineStyle) {
	if len(path) > maxVectorVertices {
		p.rasterLines(path, style.Color)
	} else if len(path) > 0 {
		p.SetLineStyle(style)
		p.Stroke(path)
	}
}

// curve draws a fitted curve, as far as it stays inside the axes.
func (p pen) curve(points []point, style draw.LineStyle) {
	var places []vg.Point
	for _, q := range points {
		if height := (q.y - p.y.low) / (p.y.high - p.y.low); math.Abs(height) < 100 {
			places = append(places, vg.Point{X: p.at(q).X, Y: p.Y(height)})
		}
	}
	if len(places) > 1 {
		p.StrokeLines(style, p.ClipLinesY(places)...)
	}
}

func (p pen) errorBars(spans []span, ink color.Color) {
	var path vg.Path
	for _, s := range spans {
		path.Move(p.at(point{s.x, s.low}))
		path.Line(p.at(point{s.x, s.high}))
		for _, end := range [...]float64{s.low, s.high} {
			if len(spans) <= 200 && !math.IsInf(end, 0) {
				path.Move(p.at(point{s.x, end}).Sub(vg.Point{X: 2.5}))
				path.Line(p.at(point{s.x, end}).Add(vg.Point{X: 2.5}))
			}
		}
	}
	p.stroke(path, draw.LineStyle{Color: ink, Width: 0.8})
}

// bars draws the bars, merging those too thin to tell apart.
func (p pen) bars(bars []bar, ink color.Color) {
	const thinnest = 0.5
	foot := 0.0
	if p.y.scale == Log {
		foot = p.y.low
	}
	var path vg.Path
	for i := 0; i < len(bars); {
		left, low, high := p.at(point{bars[i].left, 0}).X, foot, foot
		right := left + thinnest
		for first := i; i < len(bars) && (i == first || p.at(point{bars[i].right, 0}).X < left+thinnest); i++ {
			low, high = min(low, bars[i].top), max(high, bars[i].top)
			right = max(right, p.at(point{bars[i].right, 0}).X)
		}
		box := vg.Rectangle{Min: vg.Point{X: left, Y: p.at(point{0, low}).Y}, Max: vg.Point{X: right, Y: p.at(point{0, high}).Y}}
		path = append(path, box.Path()...)
	}
	p.SetColor(ink)
	p.Fill(path)
}
