package chart

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"flag"
	"image/png"
	"io"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var galleryDir = flag.String("gallery", "", "directory to write the test figures to, for inspection")

func values(n int, f func(x float64) float64) []Value {
	vs := make([]Value, n)
	for i := range vs {
		vs[i] = Float(f(float64(i + 1)))
	}
	return vs
}

func floats(xs ...float64) []Value {
	return values(len(xs), func(i float64) float64 { return xs[int(i)-1] })
}

func upTo(n int) []Value { return values(n, func(x float64) float64 { return x }) }

func factorials(n int) []Value {
	vs, product := make([]Value, n), big.NewInt(1)
	for i := range vs {
		vs[i] = Ratio(product.Mul(product, big.NewInt(int64(i+1))), nil)
	}
	return vs
}

func gallery() map[string]Spec {
	random := rand.New(rand.NewPCG(1, 2))
	noise := func(float64) float64 { return random.NormFloat64() }
	signs := make([]Sign, 300*300)
	for i := range signs {
		signs[i] = Sign(i / 300 * (i % 300) / 97 % 4)
	}
	errs := values(12, func(x float64) float64 { return x * x / 3 })
	return map[string]Spec{
		"fits": {Kind: Scatter, Title: `χ(1) <b>&"$x$"`, X: Axis{"n", Log}, Y: Axis{"seconds", Log}, Fit: PowerFit, Series: []Series{
			{Name: "first", X: upTo(12), Y: values(12, func(x float64) float64 { return x * x * (1 + noise(0)/9) }), Below: errs, Above: errs},
			{Name: "second", X: upTo(12), Y: values(12, func(x float64) float64 { return 3e-5 * (x - 1) * x * x })},
		}},
		"factorials": {Y: Axis{"n!", Log}, Fit: ExponentialFit, Series: []Series{{X: upTo(400), Y: factorials(400)}}},
		"hugeLinear": {Series: []Series{{X: upTo(400)[390:], Y: factorials(400)[390:]}, {X: upTo(400)[390:], Y: factorials(399)[389:]}}},
		"constant":   {Series: []Series{{X: floats(3), Y: floats(0)}}},
		"bars": {Kind: Bars, Categories: strings.Split("Mathieu group M11,Mathieu group M12,Janko group J1,A5,PSL(2;7),Sz(8),U3(3)", ","), Series: []Series{
			{Y: floats(3, -2, 5, 1, 0, 2, 2), Below: upTo(7), Above: upTo(7)}, {Y: upTo(7)},
		}},
		"histogram": {Kind: Histogram, Y: Axis{Label: "count"}, Series: []Series{{X: values(5000, noise)}}},
		"symlog": {Kind: Histogram, X: Axis{"indicator", SymLog}, Y: Axis{"count", Log}, Series: []Series{{
			X: values(5000, func(float64) float64 { return math.Round(math.Sinh(9*noise(0) + 4)) }),
		}}},
		"cloud": {Kind: Scatter, Fit: LinearFit, Series: []Series{{X: values(100000, noise), Y: values(100000, noise)}, {X: values(5000, noise), Y: values(5000, noise)}}},
		"noise": {Series: []Series{{X: upTo(200000), Y: values(200000, func(x float64) float64 { return 1e7 * (math.Sin(x/9000) + noise(0)/20) })}}},
		"spiral": {Series: []Series{{
			X: values(30000, func(x float64) float64 { return x * math.Cos(x/99) }), Y: values(30000, func(x float64) float64 { return x * math.Sin(x/99) }),
		}}},
		"matrix": {Kind: Heatmap, Grid: &Grid{Rows: 8, Columns: 12, Width: 12, Values: values(96, func(x float64) float64 { return x * math.Sin(x) })}},
		"signs":  {Kind: Heatmap, Title: "Signs", X: Axis{Label: "class"}, Y: Axis{Label: "character"}, Grid: &Grid{Rows: 3000, Columns: 3000, Width: 300, Signs: signs}},
	}
}

func mustNew(t *testing.T, spec Spec) *Figure {
	t.Helper()
	f, err := New(spec)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func checkSVG(t *testing.T, svg []byte) {
	t.Helper()
	for d := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		if e, ok := token.(xml.StartElement); ok {
			if !slices.Contains([]string{"svg", "title", "path", "text", "image"}, e.Name.Local) {
				t.Fatalf("unexpected element %s", e.Name.Local)
			}
			for _, a := range e.Attr {
				if a.Name.Local != "href" && (strings.Contains(a.Value, "NaN") || strings.Contains(a.Value, "Inf")) {
					t.Fatalf("attribute %s is not finite", a.Name.Local)
				}
			}
		}
	}
}

func TestFiguresAreValidSmallAndReproducible(t *testing.T) {
	for name, spec := range gallery() {
		t.Run(name, func(t *testing.T) {
			im, err := mustNew(t, spec).Image(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			checkSVG(t, im.SVG)
			if size, err := png.DecodeConfig(bytes.NewReader(im.PNG)); err != nil || size.Width != 2*im.Width {
				t.Errorf("PNG is %d wide, want %d: %v", size.Width, 2*im.Width, err)
			}
			for format, data := range map[Format][]byte{SVG: im.SVG, PNG: im.PNG, PDF: im.PDF} {
				if again, _ := mustNew(t, spec).Encode(t.Context(), format); !bytes.Equal(data, again) {
					t.Errorf("%s differs between two runs", format)
				}
				if len(data) > 150_000 {
					t.Errorf("%s takes %d bytes", format, len(data))
				}
				if *galleryDir != "" {
					if err := os.WriteFile(filepath.Join(*galleryDir, name+"."+string(format)), data, 0o600); err != nil {
						t.Error(err)
					}
				}
			}
		})
	}
}

func TestAwkwardDataIsDrawnOrRefused(t *testing.T) {
	pool := append(floats(0, 0, 1, 1, -1, 2, 1e15, 1e15+1, 1e-320, -1e308, 1.7e308, 0.1, 1e99, math.NaN(), math.Inf(1)), pow10(5000), pow10(-5000).negated())
	random := rand.New(rand.NewPCG(3, 4))
	drawn := 0
	for range 1500 {
		n := random.IntN(4)
		pick := func() []Value {
			vs := make([]Value, n)
			for i := range vs {
				vs[i] = pool[random.IntN(len(pool))]
			}
			return vs
		}
		spec := Spec{Kind: Kind(random.IntN(5)), Series: []Series{{X: pick(), Y: pick()}}, Bins: random.IntN(3), Width: MinSize * random.IntN(2)}
		spec.Grid = &Grid{Rows: 1, Columns: n, Width: n, Values: pick(), Scale: Scale(random.IntN(3))}
		if spec.Kind != Heatmap {
			spec.X.Scale, spec.Y.Scale = Scale(random.IntN(3)), Scale(random.IntN(3))
		}
		if spec.Kind <= Scatter {
			spec.Fit = Model(random.IntN(4))
		}
		if random.IntN(4) == 0 {
			spec.Series[0].Below, spec.Series[0].Above = pick(), pick()
		}
		if f, err := New(spec); err == nil && (spec.Kind != Heatmap || drawn%8 == 0) {
			svg, err := f.Encode(t.Context(), SVG)
			if err != nil || strings.Contains(f.Description(), "NaN") {
				t.Fatalf("%+v: %v, %s", spec, err, f.Description())
			}
			checkSVG(t, svg)
			drawn++
		}
	}
	if drawn < 200 {
		t.Errorf("only %d specs were drawn", drawn)
	}
}

func TestFitsRecoverTheirParameters(t *testing.T) {
	powersOfTwo := make([]Value, 9)
	for i := range powersOfTwo {
		powersOfTwo[i] = Ratio(new(big.Int).Lsh(big.NewInt(1), uint(2001+i)), nil)
	}
	for _, test := range []struct {
		model Model
		x, y  []Value
		want  string
	}{
		// The first of Anscombe's quartet (1973): y = 3 + 0.5 x, with R² = 0.667.
		{LinearFit, floats(10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5), floats(8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68), "y = 0.5001 x + 3, R^2 = 0.6665"},
		{LinearFit, upTo(3), floats(7, 7, 7), "y = 0 x + 7, R^2 = 1.0000"},
		{PowerFit, upTo(9), values(9, func(x float64) float64 { return 3 * x * x * math.Sqrt(x) }), "y = 3 x^2.5, R^2 = 1.0000"},
		{ExponentialFit, upTo(9), powersOfTwo, "y = 1.148*10^602 e^(0.6931 x), R^2 = 1.0000"},
	} {
		fit := mustNew(t, Spec{Fit: test.model, Series: []Series{{X: test.x, Y: test.y}}}).Fits[0]
		if fit.String() != test.want {
			t.Errorf("got %s, want %s", fit, test.want)
		}
		if fit.Points == 11 && math.Abs(fit.BError.Float64()-0.118) > 0.0005 {
			t.Errorf("standard error %v, but Anscombe gives 0.118", fit.BError)
		}
	}
}

func TestHistogramBinsHoldTheirValues(t *testing.T) {
	data := floats(-1000, -999, -1, 0, 0, 1, 9, 10, 1000, 1e15)
	for _, scale := range []Scale{Linear, Log, SymLog} {
		total := 0
		for _, bin := range mustNew(t, Spec{Kind: Histogram, X: Axis{Scale: scale}, Series: []Series{{X: data}}}).Bins {
			low, high := bin.Low.Float64(), bin.High.Float64()
			want := 0
			for _, v := range data {
				x := v.Float64() * (1 + 1e-12) // edges are rounded; a value on one belongs to the bin further out
				if low <= x && x < high || x == 0 && low == 0 && high == 0 {
					want++
				}
			}
			if got := int(bin.Counts[0].Float64()); got != want {
				t.Errorf("scale %d: bin [%g, %g) counts %d, want %d", scale, low, high, got, want)
			}
			total += want
		}
		if want := map[Scale]int{Linear: 10, Log: 5, SymLog: 10}[scale]; total != want {
			t.Errorf("scale %d: %d values are in bins, want %d", scale, total, want)
		}
	}
}

func TestTickLabels(t *testing.T) {
	for want, a := range map[string]axis{
		"0 0.2 0.4 0.6 0.8 1.0":      {low: 0, high: 1},
		"1 2 3":                      {low: 0.9, high: 3.1, integral: true},
		"0 1×10^9 2×10^9 3×10^9":     {low: 0, high: 3.5e9},
		"1 10^200 10^400 10^600":     {scale: Log, low: 0, high: 790},
		"1 2 5 10 20":                {scale: Log, low: 0, high: 1.4},
		"0 1 -1 10 -10 100":          {scale: SymLog, low: -2, high: 3, gap: 1},
		"1000000001 1000000002":      {low: 1e9 + 0.5, high: 1e9 + 2.5, integral: true},
		"2×10^400 4×10^400 6×10^400": {low: 1, high: 7, unit: 400},
	} {
		var labels []string
		for _, tick := range a.ticks(5) {
			if tick.Label != "" {
				labels = append(labels, flatten(tick.Label))
			}
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEncodingCanBeInterrupted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := mustNew(t, Spec{Series: []Series{{X: upTo(3), Y: upTo(3)}}}).Image(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
