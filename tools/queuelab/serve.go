package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"strconv"
	"strings"
	"time"
)

const defaultAddress = "127.0.0.1:8080"

// embeddedSite is nil unless the program was built with the tag embedsite.
var embeddedSite fs.FS

var errNoSite = errors.New(`this build has no site in it, because "go install" cannot build one; ` +
	`in a clone of the source, with Go and Node, "make run" serves the site and "make install PREFIX=$HOME/.local" installs a program that has it`)

type serveCommand struct {
	Addr string `placeholder:"HOST:PORT" help:"Listen here. The default is ${defaultAddress}, or another port if that one is taken."`
}

// Run serves the site until it is interrupted.
func (c *serveCommand) Run(ctx context.Context, std streams) error {
	if err := checkAddress(c.Addr); err != nil {
		return err
	}
	if embeddedSite == nil {
		return errNoSite
	}
	listener, err := listen(c.Addr, defaultAddress)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	server := &http.Server{Handler: siteHandler(embeddedSite), ReadHeaderTimeout: 10 * time.Second}
	context.AfterFunc(ctx, func() { _ = server.Close() })

	fmt.Fprintf(std.out, "Queuelab is at %s (Ctrl-C stops it)\n", pageAddress(listener.Addr().(*net.TCPAddr)))
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func checkAddress(address string) error {
	_, port, _ := net.SplitHostPort(address)
	if _, err := strconv.ParseUint(port, 10, 16); err != nil && address != "" {
		return usageError(fmt.Sprintf("--addr: %q is not a host and a port; write it like %s", address, defaultAddress))
	}
	return nil
}

// listen listens at the chosen address or, if there is none, at or just after the usual one.
// Saved models belong to an address, so the same few ports are tried before any free one.
func listen(chosen, usual string) (net.Listener, error) {
	if chosen != "" {
		return net.Listen("tcp", chosen)
	}
	address, err := net.ResolveTCPAddr("tcp", usual)
	if err != nil {
		return nil, err
	}
	for range 10 {
		if listener, err := net.Listen("tcp", address.String()); err == nil {
			return listener, nil
		}
		address.Port++
	}
	address.Port = 0
	return net.Listen("tcp", address.String())
}

// pageAddress is what to open in a browser on this machine.
func pageAddress(address *net.TCPAddr) string {
	if address.IP.IsUnspecified() {
		return fmt.Sprintf("http://localhost:%d/", address.Port)
	}
	return "http://" + address.String() + "/"
}

func siteHandler(site fs.FS) http.Handler {
	files := http.FileServerFS(site)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Access-Control-Allow-Origin", "*") // for pages that import queuelab.js; no file here is private
		w.Header().Set("Cache-Control", "no-cache")
		if strings.HasPrefix(r.URL.Path, "/assets/") {
			w.Header().Set("Cache-Control", "max-age=31536000, immutable")
		}
		if strings.HasSuffix(r.URL.Path, ".webmanifest") {
			w.Header().Set("Content-Type", "application/manifest+json")
		}
		files.ServeHTTP(w, r)
	})
}
