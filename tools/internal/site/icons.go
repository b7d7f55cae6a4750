package site

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"os"
)

// addManifest adds the web app manifest and the icons that it names.
func (b *builder) addManifest() (err error) {
	for _, name := range []string{"manifest.webmanifest", "icon.svg"} {
		if b.files[name], err = os.ReadFile(b.web(name)); err != nil {
			return err
		}
	}
	for _, icon := range []struct {
		name     string
		size     int
		maskable bool
	}{{"icon-192.png", 192, false}, {"icon-512.png", 512, false}, {"icon-maskable.png", 512, true}} {
		if b.files[icon.name], err = rasterize(b.files["icon.svg"], icon.size, icon.maskable); err != nil {
			return fmt.Errorf("web/icon.svg: %w", err)
		}
	}
	return nil
}

// rect is an SVG rectangle with rounded corners, the only shape in the icon.
type rect struct {
	XMLName xml.Name
	X       float64 `xml:"x,attr"`
	Y       float64 `xml:"y,attr"`
	Width   float64 `xml:"width,attr"`
	Height  float64 `xml:"height,attr"`
	Radius  float64 `xml:"rx,attr"`
	Fill    string  `xml:"fill,attr"`
}

// rasterize returns the icon as a PNG. A maskable icon's ground fills the square, for the system to cut.
func rasterize(svg []byte, size int, maskable bool) ([]byte, error) {
	var icon struct {
		Shapes []rect `xml:",any"`
	}
	if err := xml.Unmarshal(svg, &icon); err != nil {
		return nil, err
	}
	canvas := image.NewRGBA(image.Rect(0, 0, size, size))
	for i, shape := range icon.Shapes {
		fill := color.RGBA{A: 255}
		if _, err := fmt.Sscanf(shape.Fill, "#%02x%02x%02x", &fill.R, &fill.G, &fill.B); err != nil || shape.XMLName.Local != "rect" {
			return nil, fmt.Errorf("shape %d must be a rect with a fill like #rrggbb", i+1)
		}
		if i == 0 && maskable {
			shape.Radius = 0
		}
		mask := shape.mask(size, float64(size)/icon.Shapes[0].Width)
		draw.DrawMask(canvas, canvas.Bounds(), image.NewUniform(fill), image.Point{}, mask, image.Point{}, draw.Over)
	}
	var encoded bytes.Buffer
	err := png.Encode(&encoded, canvas)
	return encoded.Bytes(), err
}

// mask returns how much of each pixel the shape covers, judged by the distance from its edge.
func (r rect) mask(size int, scale float64) *image.Alpha {
	mask := image.NewAlpha(image.Rect(0, 0, size, size))
	for y := range size {
		for x := range size {
			outside := scale * r.distance((float64(x)+0.5)/scale, (float64(y)+0.5)/scale)
			mask.SetAlpha(x, y, color.Alpha{A: uint8(math.Round(255 * min(1, max(0, 0.5-outside))))})
		}
	}
	return mask
}

// distance returns how far a point lies outside the shape; it is negative within.
func (r rect) distance(x, y float64) float64 {
	dx := math.Abs(x-r.X-r.Width/2) - r.Width/2 + r.Radius
	dy := math.Abs(y-r.Y-r.Height/2) - r.Height/2 + r.Radius
	return math.Hypot(max(dx, 0), max(dy, 0)) + min(max(dx, dy), 0) - r.Radius
}
