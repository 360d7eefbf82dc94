package chart

import (
	"cmp"
	"image"
	"image/color"
	"maps"
	"slices"
)

func rgb(hex uint32) color.RGBA {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

// All these palettes stay distinct under the common kinds of colour blindness.
var (
	// seriesColors is the palette of Okabe and Ito, with grey for its faint yellow.
	seriesColors = []uint32{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x999999}
	signColors   = color.Palette{Zero: rgb(0xffffff), Positive: rgb(0xe69f00), Negative: rgb(0x0072b2), NonReal: rgb(0x000000)}
	// sequentialRamp follows viridis, by Smith and van der Walt.
	sequentialRamp = []uint32{0x440154, 0x482878, 0x3e4a89, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6dcd59, 0xb4de2c, 0xfde725}
	// divergingRamp follows ColorBrewer's RdBu, by Brewer.
	divergingRamp = []uint32{0x2166ac, 0x67a9cf, 0xd1e5f0, 0xffffff, 0xfddbc7, 0xef8a62, 0xb2182b}

	missingColor = rgb(0xbbbbbb)
	gridColor    = rgb(0xe4e4e4)
	noteColor    = rgb(0x555555)
)

func seriesColor(index int) color.RGBA { return rgb(seriesColors[index%len(seriesColors)]) }

// interpolate returns n colours evenly spaced along the ramp.
func interpolate(ramp []uint32, n int) color.Palette {
	palette := make(color.Palette, n)
	for i := range palette {
		k, part := i*(len(ramp)-1)/(n-1), i*(len(ramp)-1)%(n-1)
		from, to := rgb(ramp[k]), rgb(ramp[min(k+1, len(ramp)-1)])
		mix := func(a, b uint8) uint8 { return uint8((int(a)*(n-1-part) + int(b)*part) / (n - 1)) }
		palette[i] = color.RGBA{R: mix(from.R, to.R), G: mix(from.G, to.G), B: mix(from.B, to.B), A: 255}
	}
	return palette
}

// quantized reduces an opaque image to its 256 commonest colours, which makes its PNG a third of
// the size. Only the rarer shades on anti-aliased edges change.
func quantized(full *image.RGBA) *image.Paletted {
	// eachRun visits the runs of equal pixels: most of a chart is background.
	eachRun := func(visit func(hex uint32, start, end int)) {
		at := func(i int) uint32 {
			return uint32(full.Pix[4*i])<<16 | uint32(full.Pix[4*i+1])<<8 | uint32(full.Pix[4*i+2])
		}
		for start, end := 0, 0; start < len(full.Pix)/4; start = end {
			hex := at(start)
			for end < len(full.Pix)/4 && at(end) == hex {
				end++
			}
			visit(hex, start, end)
		}
	}
	counts := map[uint32]int{}
	eachRun(func(hex uint32, start, end int) { counts[hex] += end - start })
	colors := slices.SortedFunc(maps.Keys(counts), func(a, b uint32) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	var palette color.Palette
	index := map[uint32]uint8{}
	for _, hex := range colors {
		// A rare colour close to a commoner one leaves its place to one that differs more.
		if c := rgb(hex); len(palette) < 256 && (counts[hex] > 400 || len(palette) == 0 || distance(c, palette.Convert(c).(color.RGBA)) > 12) {
			palette = append(palette, c)
		}
		index[hex] = uint8(palette.Index(rgb(hex)))
	}
	small := image.NewPaletted(full.Rect, palette)
	eachRun(func(hex uint32, start, end int) {
		for i, k := start, index[hex]; i < end; i++ {
			small.Pix[i] = k
		}
	})
	return small
}

func distance(a, b color.RGBA) uint8 {
	return max(max(a.R, b.R)-min(a.R, b.R), max(a.G, b.G)-min(a.G, b.G), max(a.B, b.B)-min(a.B, b.B))
}
