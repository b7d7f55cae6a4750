package diagram

import (
	"math"
	"math/cmplx"

	g "maragu.dev/gomponents"
)

const headLength, headHalfWidth = 8, 3.5

// curve is a cubic Bézier curve.
type curve [4]point

func (c curve) at(t float64) point {
	u := 1 - t
	return scaled(c[0], u*u*u) + scaled(c[1], 3*u*u*t) + scaled(c[2], 3*u*t*t) + scaled(c[3], t*t*t)
}

// samples returns points along the curve, close enough for a label not to slip between them.
func (c curve) samples() []point {
	points := make([]point, 12+int(cmplx.Abs(c[3]-c[0])/12))
	for i := range points {
		points[i] = c.at(float64(i) / float64(len(points)-1))
	}
	return points
}

func scaled(p point, factor float64) point { return complex(real(p)*factor, imag(p)*factor) }

func unit(p point) point { return cmplx.Rect(1, cmplx.Phase(p)) }

// bow joins two circles. It leaves at an angle to the left of the straight line, so the way back bows the other way.
func bow(from, to point, radius, angle float64) curve {
	along := unit(to - from)
	out, in := along*cmplx.Rect(1, -angle), -along*cmplx.Rect(1, angle)
	start, end := from+scaled(out, radius), to+scaled(in, radius+headLength)
	reach := cmplx.Abs(end-start) / 3
	return curve{start, start + scaled(out, reach), end + scaled(in, reach), end}
}

// loop leaves a circle in the given direction and comes back to it.
func loop(at point, radius, direction float64) curve {
	const spread, height = 0.42, 36
	out, in := cmplx.Rect(1, direction-spread), cmplx.Rect(1, direction+spread)
	return curve{at + scaled(out, radius), at + scaled(out, radius+height), at + scaled(in, radius+height), at + scaled(in, radius+headLength)}
}

// arrow is a transition as it is drawn. Its curve ends at the base of its head.
type arrow struct {
	curve
	link         link
	points       []point
	title, label string
	// labelBox is nil if the label is left out.
	labelBox *box
}

func (a *arrow) draw() g.Node {
	c, heading := a.curve, unit(a.curve[3]-a.curve[2])
	tip, left, right := c[3]+heading*headLength, c[3]+heading*headHalfWidth*1i, c[3]-heading*headHalfWidth*1i
	return g.El("g", g.Attr("class", "transition"), g.El("title", g.Text(a.title)),
		path("edge", "M%.1f %.1fC%.1f %.1f %.1f %.1f %.1f %.1f", coordinates(c[:]...)...),
		path("arrow", "M%.1f %.1fL%.1f %.1f %.1f %.1fz", coordinates(tip, left, right)...))
}

func (a *arrow) drawLabel() g.Node {
	if a.labelBox == nil {
		return nil
	}
	return text("route", (a.labelBox.left+a.labelBox.right)/2, a.labelBox.bottom-2.5, a.label)
}

// labelBeside returns the box of the label at part t of the curve, on its left (1), on its right (-1) or across it (0).
func (a *arrow) labelBeside(t, side float64) box {
	halfWidth, halfHeight := textWidth(a.label)/2+1, 7.0
	normal := unit(a.at(t+0.01)-a.at(t-0.01)) * -1i
	distance := math.Abs(real(normal))*halfWidth + math.Abs(imag(normal))*halfHeight + 2
	return boxAround(a.at(t)+scaled(normal, side*distance), halfWidth, halfHeight)
}

func boxAround(p point, halfWidth, halfHeight float64) box {
	return box{real(p) - halfWidth, imag(p) - halfHeight, real(p) + halfWidth, imag(p) + halfHeight}
}

// distance is 0 for a point inside the box.
func (b box) distance(p point) float64 {
	x, y := max(b.left-real(p), 0, real(p)-b.right), max(b.top-imag(p), 0, imag(p)-b.bottom)
	return math.Sqrt(x*x + y*y)
}

func (b box) overlaps(other box) bool {
	return b.left < other.right && other.left < b.right && b.top < other.bottom && other.top < b.bottom
}

func coordinates(points ...point) []any {
	var all []any
	for _, p := range points {
		all = append(all, real(p), imag(p))
	}
	return all
}
