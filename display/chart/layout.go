package chart

import (
	"cmp"
	"context"
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	pixel                  = vg.Inch / 96
	margin       vg.Length = 8
	lineSpacing            = 1.35
	keyWidth     vg.Length = 22 // of the sample beside a legend entry
	legendIndent vg.Length = 36
)

// page is the arrangement of a figure: title and legend above the axes, notes below them.
// The legend lies outside the axes, where it can hide no data.
type page struct {
	*Figure
	width, height vg.Length
	title, notes  []string
	legend        [][]entry
}

// entry is one item of a legend.
type entry struct {
	text string
	key  func(draw.Canvas)
}

func (e entry) width() vg.Length { return keyWidth + 16 + textStyle(tickSize, 0, 0).Width(e.text) }

func (f *Figure) page() page {
	width, height := 640, 400
	if f.heat != nil {
		height = 580
	}
	p := page{Figure: f, width: vg.Length(cmp.Or(f.spec.Width, width)) * pixel, height: vg.Length(cmp.Or(f.spec.Height, height)) * pixel}
	room := p.width - 2*margin
	p.title = wrap(clean(f.spec.Title), textStyle(titleSize, 0, 0), room)
	for _, note := range f.notes {
		p.notes = append(p.notes, wrap(note, textStyle(noteSize, 0, 0), room)...)
	}
	var used vg.Length
	for _, e := range f.legendEntries() {
		e.text = shorten(e.text, textStyle(tickSize, 0, 0), room-legendIndent-keyWidth)
		if len(p.legend) == 0 || used+e.width() > room-legendIndent || f.Fits != nil && len(p.legend[len(p.legend)-1]) == 2 {
			p.legend, used = append(p.legend, nil), 0
		}
		p.legend[len(p.legend)-1] = append(p.legend[len(p.legend)-1], e)
		used += e.width()
	}
	// The figure grows where the text would leave too little of it to the data.
	text := lineSpacing * vg.Length(len(p.title)*titleSize+len(p.legend)*tickSize+len(p.notes)*tickSize)
	p.height = max(p.height, vg.Length(math.Ceil(float64((text+0.75*p.height)/pixel)))*pixel)
	return p
}

// shorten cuts s to one line of the given width.
func shorten(s string, style text.Style, width vg.Length) string {
	if lines := wrap(s, style, width); len(lines) > 1 {
		return lines[0] + "…"
	}
	return s
}

func (f *Figure) legendEntries() (entries []entry) {
	if f.heat != nil {
		for _, sign := range []Sign{Positive, Negative, Zero, NonReal} {
			if f.heat.signs[sign] {
				name := [...]string{"zero", "positive", "negative", "not real"}[sign]
				entries = append(entries, entry{name, func(c draw.Canvas) { drawFrame(swatch(c, signColors[sign])) }})
			}
		}
	}
	for i, l := range f.layers {
		if l.name != "" && !f.spec.NoLegend {
			entries = append(entries, entry{l.name, func(c draw.Canvas) { f.drawKey(c, i) }})
		}
		if f.Fits != nil {
			entries = append(entries, entry{f.Fits[i].typeset(), func(c draw.Canvas) {
				c.StrokeLine2(f.fitLine(i), c.Min.X, c.Center().Y, c.Max.X, c.Center().Y)
			}})
		}
	}
	return entries
}

func (p page) draw(ctx context.Context, canvas vg.CanvasSizer) {
	c := draw.New(canvas)
	c.SetColor(color.White)
	c.Fill(c.Path())
	c = draw.Crop(c, margin, -margin, margin, -margin)
	for _, line := range p.title {
		c.FillText(textStyle(titleSize, draw.XCenter, draw.YTop), vg.Point{X: c.Center().X, Y: c.Max.Y + 2}, line)
		c.Max.Y -= titleSize * lineSpacing
	}
	if p.title != nil {
		c.Max.Y -= 3
	}
	for _, row := range p.legend {
		x := c.Min.X + legendIndent
		for _, e := range row {
			key := c
			key.Rectangle = vg.Rectangle{Min: vg.Point{X: x, Y: c.Max.Y - tickSize}, Max: vg.Point{X: x + keyWidth, Y: c.Max.Y}}
			e.key(key)
			c.FillText(textStyle(tickSize, draw.XLeft, draw.YCenter), vg.Point{X: key.Max.X + 4, Y: key.Center().Y + 1}, e.text)
			x += e.width()
		}
		c.Max.Y -= tickSize * lineSpacing
	}
	noteStyle := textStyle(noteSize, draw.XLeft, draw.YBottom)
	noteStyle.Color = noteColor
	for i := range p.notes {
		c.FillText(noteStyle, c.Min, p.notes[len(p.notes)-1-i])
		c.Min.Y += noteSize * lineSpacing
	}
	c.Max.Y -= 3
	if p.heat != nil && p.heat.scale != nil {
		c.Max.X -= colorBarWidth + 15 + widestLabel(p.heat.scale.ticks(6))
	}
	axes := p.axes(c.Size())
	axes.Add(plotterFunc(func(data draw.Canvas, _ *plot.Plot) { p.drawData(ctx, data, axes) }))
	axes.Draw(c)
}

type plotterFunc func(draw.Canvas, *plot.Plot)

func (f plotterFunc) Plot(c draw.Canvas, p *plot.Plot) { f(c, p) }

// axes returns an empty plot of the given size, with as many ticks as have room for their labels.
func (f *Figure) axes(size vg.Point) *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	yLabels := max(3, int(size.Y/36))
	if f.y.names != nil {
		yLabels = max(1, int(size.Y/(1.6*tickSize)))
	}
	setUpAxis(&p.Y, &f.y, f.spec.Y.Label, size.Y, f.y.ticks(yLabels))
	p.Y.Tick.Label = textStyle(tickSize, draw.XRight, draw.YCenter)

	room := max(size.X-30-widestLabel(p.Y.Tick.Marker.Ticks(0, 0)), 40)
	p.X.Tick.Label = textStyle(tickSize, draw.XCenter, draw.YTop)
	xLabels := max(3, int(room/48))
	if f.x.items > 0 {
		xLabels = max(1, int(room/(1.3*tickSize)))
	}
	ticks := f.x.ticks(xLabels)
	if f.x.names != nil && widestLabel(ticks) > 3*tickSize && f.x.crowded(ticks, room) {
		p.X.Tick.Label = textStyle(tickSize, draw.XRight, draw.YCenter)
		p.X.Tick.Label.Rotation = math.Pi / 2
	} else {
		for ; xLabels > 2 && f.x.crowded(ticks, room); xLabels-- {
			ticks = f.x.ticks(xLabels - 1)
		}
	}
	setUpAxis(&p.X, &f.x, f.spec.X.Label, size.X, ticks)
	return p
}

func setUpAxis(target *plot.Axis, a *axis, label string, length vg.Length, ticks []plot.Tick) {
	target.Min, target.Max, target.Padding = a.low, a.high, 0
	target.Label.TextStyle = textStyle(labelSize, draw.XCenter, draw.YBottom)
	target.Label.Text, target.Label.Padding = shorten(clean(label), target.Label.TextStyle, length-40), 4
	target.Tick.Marker, target.Tick.Length = plot.ConstantTicks(ticks), 4
}

// crowded reports whether horizontal labels would touch on an axis of the given length.
func (a *axis) crowded(ticks []plot.Tick, length vg.Length) bool {
	needed := float64((widestLabel(ticks)+6)/length) * (a.high - a.low)
	for i, s := range ticks {
		for _, t := range ticks[:i] {
			if s.Label != "" && t.Label != "" && math.Abs(s.Value-t.Value) < needed {
				return true
			}
		}
	}
	return false
}

func widestLabel(ticks []plot.Tick) (width vg.Length) {
	style := textStyle(tickSize, 0, 0)
	for _, t := range ticks {
		width = max(width, style.Width(t.Label))
	}
	return width
}

func (f *Figure) drawData(ctx context.Context, c draw.Canvas, axes *plot.Plot) {
	if f.heat != nil {
		c.DrawImage(c.Rectangle, enlarged(f.heat.cells))
		drawFrame(c)
		if f.heat.scale != nil {
			c.Min.X = c.Max.X + 10
			f.heat.drawColorBar(c)
		}
		return
	}
	pen := pen{Canvas: c, ctx: ctx, x: &f.x, y: &f.y, dense: new(stencil)}
	var grid vg.Path
	for _, t := range axes.Y.Tick.Marker.Ticks(0, 0) {
		if t.Label != "" && t.Value > f.y.low {
			grid.Move(pen.at(point{f.x.low, t.Value}))
			grid.Line(pen.at(point{f.x.high, t.Value}))
		}
	}
	c.SetLineStyle(thinLine(gridColor))
	c.Stroke(grid)
	for i := range f.layers {
		f.drawLayer(pen, i)
	}
	for i, l := range f.layers {
		pen.curve(l.curve, f.fitLine(i))
	}
}
