package site

import (
	"bytes"
	"image/color"
	"image/png"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sealed(t *testing.T, files Files) Files {
	t.Helper()
	files[serviceWorker] = []byte("code();\nmore();\n")
	must(t, files.Seal())
	return files
}

func TestSealListsEveryFileWithItsHash(t *testing.T) {
	dir := t.TempDir()
	files := sealed(t, Files{"index.html": []byte("abc")})
	must(t, files.Write(dir))
	got, err := readRelease(dir)
	must(t, err)
	// SHA-256 of "abc", from FIPS 180.
	if want := map[string]string{"index.html": "sha256-ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0="}; !maps.Equal(got.Files, want) {
		t.Errorf("got %v, want %v", got.Files, want)
	}

	first := files[serviceWorker]
	must(t, files.Seal())
	if !bytes.Equal(files[serviceWorker], first) {
		t.Error("sealing the same files again changed the service worker")
	}
	must(t, sealed(t, Files{"index.html": []byte("abd")}).Write(dir))
	if next, _ := readRelease(dir); next.Version == got.Version {
		t.Error("a changed file kept the version")
	}
}

func TestWriteRemovesOnlyItsOwnFiles(t *testing.T) {
	dir := t.TempDir()
	must(t, sealed(t, Files{"assets/old.js": []byte("old")}).Write(dir))
	must(t, os.WriteFile(filepath.Join(dir, "CNAME"), []byte("mine"), 0o600))
	want := sealed(t, Files{"assets/new.js": []byte("new")})
	must(t, want.Write(dir))
	want["CNAME"] = []byte("mine")
	if got, err := Read(dir); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestWriteRefusesAnotherFolder(t *testing.T) {
	dir := t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, "index.html"), nil, 0o600))
	if sealed(t, Files{}).Write(dir) == nil {
		t.Error("wrote into a folder that holds something else")
	}
}

func TestRasterize(t *testing.T) {
	const svg = `<svg><rect width="8" height="8" rx="4" fill="#0000ff"/><rect x="3" y="3" width="2" height="2" fill="#ffffff"/></svg>`
	blue, white := color.RGBA{B: 255, A: 255}, color.RGBA{255, 255, 255, 255}
	for maskable, corner := range map[bool]color.RGBA{false: {}, true: blue} {
		data, err := rasterize([]byte(svg), 80, maskable)
		must(t, err)
		icon, err := png.Decode(bytes.NewReader(data))
		must(t, err)
		for at, want := range map[int]color.RGBA{0: corner, 29: blue, 30: white, 49: white, 50: blue} {
			if got := color.RGBAModel.Convert(icon.At(at, at)); got != want {
				t.Errorf("maskable %v, pixel %d: got %v, want %v", maskable, at, got, want)
			}
		}
	}
	if _, err := rasterize([]byte(`<svg><circle fill="#000000"/></svg>`), 8, false); err == nil {
		t.Error("a circle was silently left out")
	}
}

func TestShippedPackagesIncludeThoseInlinedButNotThoseShakenOut(t *testing.T) {
	b := builder{root: t.TempDir(), imported: map[string]bool{}}
	for name, dependencies := range map[string]string{"@x/plot": `"shaken": "1", "inlined": "1"`, "inlined": ""} {
		must(t, Files{"package.json": []byte(`{"dependencies": {` + dependencies + `}}`)}.writeFile(b.web("node_modules/"+name), "package.json"))
	}
	must(t, b.notePackages(`{
		"inputs": {"src/page.js": {}, "node_modules/@x/plot/a.js": {}, "node_modules/shaken/b.js": {}},
		"outputs": {"page.js": {"inputs": {"node_modules/@x/plot/a.js": {"bytesInOutput": 9}}}}}`))
	if want := map[string]bool{"@x/plot": true, "shaken": false}; !maps.Equal(b.imported, want) {
		t.Errorf("got %v, want %v", b.imported, want)
	}
	folders := map[string]string{}
	must(t, b.addPackage(folders, "@x/plot"))
	if len(folders) != 2 || folders["inlined"] == "" {
		t.Errorf("got %v", folders)
	}
}
