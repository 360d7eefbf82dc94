package chart

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/png"
	"math"
	"slices"

	xdraw "golang.org/x/image/draw"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/recorder"
	"gonum.org/v1/plot/vg/vgimg"

	"github.com/burnside-kernel/burnside/display"
)

// Format is a file format, named by its extension.
type Format string

// The formats.
const (
	SVG Format = "svg"
	PNG Format = "png"
	PDF Format = "pdf"
)

// Encode returns the figure as the contents of a file.
func (f *Figure) Encode(ctx context.Context, format Format) ([]byte, error) {
	return f.record(ctx).encode(ctx, format)
}

// Image returns the figure in all formats, for a notebook.
func (f *Figure) Image(ctx context.Context) (display.Image, error) {
	r := f.record(ctx)
	im := display.Image{Description: f.Description(), Width: pixels(r.width)}
	for format, data := range map[Format]*[]byte{SVG: &im.SVG, PNG: &im.PNG, PDF: &im.PDF} {
		var err error
		if *data, err = r.encode(ctx, format); err != nil {
			return display.Image{}, err
		}
	}
	return im, nil
}

func pixels(l vg.Length) int { return int(math.Round(float64(l / pixel))) }

// recording is a figure drawn once, to be replayed in each format.
type recording struct {
	recorder.Canvas
	width, height vg.Length
	title         string
}

func (r *recording) Size() (width, height vg.Length) { return r.width, r.height }

func (f *Figure) record(ctx context.Context) *recording {
	p := f.page()
	r := &recording{width: p.width, height: p.height, title: f.Summary()}
	p.draw(ctx, r)
	return r
}

func (r *recording) encode(ctx context.Context, format Format) ([]byte, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	var c interface {
		vg.Canvas
		finish() ([]byte, error)
	}
	switch format {
	case SVG:
		c = newVectorCanvas(newSVG(r.width, r.height, r.title), r.height)
	case PDF:
		c = newVectorCanvas(newPDF(r.width, r.height), r.height)
	case PNG:
		c = pngCanvas{vgimg.NewWith(vgimg.UseWH(r.width, r.height), vgimg.UseDPI(rasterDPI)), ctx}
	default:
		return nil, fmt.Errorf("unknown format %q: the formats are svg, png and pdf", format)
	}
	if err := r.ReplayOn(c); err != nil {
		return nil, err
	}
	return c.finish()
}

// pngCanvas draws long paths in pieces: the rasteriser's time is quadratic in the number of edges
// that cross a row, and it cannot be interrupted.
type pngCanvas struct {
	*vgimg.Canvas
	ctx context.Context
}

const pathPiece = 128

func (c pngCanvas) Fill(p vg.Path) {
	for len(p) > 0 && c.ctx.Err() == nil {
		end := min(len(p), pathPiece)
		for end < len(p) && p[end].Type != vg.MoveComp {
			end++
		}
		c.Canvas.Fill(p[:end])
		p = p[end:]
	}
}

func (c pngCanvas) Stroke(p vg.Path) {
	for start := 0; start < len(p) && c.ctx.Err() == nil; start += pathPiece {
		piece := slices.Clone(p[max(0, start-1):min(len(p), start+pathPiece)])
		piece[0].Type = vg.MoveComp
		c.Canvas.Stroke(piece)
	}
}

// DrawImage keeps pixels sharp, where vgimg would blend the cells of a heat map.
func (c pngCanvas) DrawImage(area vg.Rectangle, im image.Image) {
	dots := func(l vg.Length) int { return int(math.Round(l.Dots(rasterDPI))) }
	bottom := c.Image().Bounds().Dy()
	target := image.Rect(dots(area.Min.X), bottom-dots(area.Max.Y), dots(area.Max.X), bottom-dots(area.Min.Y))
	xdraw.NearestNeighbor.Scale(c.Image(), target, im, im.Bounds(), xdraw.Over, nil)
}

func (c pngCanvas) finish() ([]byte, error) {
	if err := c.ctx.Err(); err != nil {
		return nil, err
	}
	return encodePNG(quantized(c.Image().(*image.RGBA)))
}

func encodePNG(im image.Image) ([]byte, error) {
	var b bytes.Buffer
	err := png.Encode(&b, im)
	return b.Bytes(), err
}
