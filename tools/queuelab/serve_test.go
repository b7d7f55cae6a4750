package main

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"regexp"
	"testing"
	"testing/fstest"
)

func TestServeAnswersAtTheAddressItPrints(t *testing.T) {
	embeddedSite = fstest.MapFS{"index.html": {}, "assets/app-1.wasm": {}}
	t.Cleanup(func() { embeddedSite = nil })
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	printed, out := io.Pipe()
	exit := make(chan int)
	go func() {
		code := run(ctx, []string{"serve", "--addr", "127.0.0.1:0"}, streams{out: out, err: out})
		out.Close()
		exit <- code
	}()
	line, _ := bufio.NewReader(printed).ReadString('\n')
	address := regexp.MustCompile(`http://\S+`).FindString(line)

	for path, want := range map[string][2]string{
		"":                  {"text/html; charset=utf-8", "no-cache"},
		"assets/app-1.wasm": {"application/wasm", "max-age=31536000, immutable"},
	} {
		response, err := http.Get(address + path)
		if err != nil {
			t.Fatalf("after %q: %v", line, err)
		}
		response.Body.Close()
		if got := [2]string{response.Header.Get("Content-Type"), response.Header.Get("Cache-Control")}; got != want {
			t.Errorf("/%s: got %q, want %q", path, got, want)
		}
		if response.Header.Get("Access-Control-Allow-Origin") != "*" {
			t.Errorf("/%s cannot be read from another origin", path)
		}
	}
	stop()
	if code := <-exit; code != 0 {
		t.Errorf("exit %d", code)
	}
}

func TestOnlyTheUsualPortGivesWay(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()

	other, err := listen("", taken.Addr().String())
	if err != nil {
		t.Fatal(err)
	}
	defer other.Close()
	if !other.Addr().(*net.TCPAddr).IP.IsLoopback() {
		t.Errorf("listening at %s", other.Addr())
	}
	if chosen, err := listen(taken.Addr().String(), ""); err == nil {
		chosen.Close()
		t.Error("a chosen address that is taken was not an error")
	}
}
