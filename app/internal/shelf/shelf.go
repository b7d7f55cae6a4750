// Package shelf keeps named models in the browser's storage, one record a key,
// so that saving one never rewrites another.
package shelf

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// Storage is the browser's localStorage. Any call may fail with [ErrBlocked] or [ErrFull].
type Storage interface {
	Keys() ([]string, error)
	Get(key string) (value string, found bool, err error)
	Set(key, value string) error
	Remove(key string) error
}

// The ways in which storage fails.
var (
	ErrBlocked = errors.New("this browser blocks storage for this site")
	ErrFull    = errors.New("this browser's storage for this site is full")
)

// Users' models are stored under these. Change them only with a migration.
const (
	prefix  = "queuelab.model."
	version = 1
)

type record struct {
	Version int       `json:"version"`
	Saved   time.Time `json:"saved"`
	Text    string    `json:"text"`
}

// Entry is a saved model.
type Entry struct {
	Name  string
	Saved time.Time
	// Text is the model file or, if there is a Fault, the record as it is stored.
	Text string
	// Fault says why the entry cannot be opened.
	Fault string
}

// Shelf is one tab's view of the saved models.
type Shelf struct {
	storage Storage
	// known holds the text that this tab last opened or saved under each name.
	known map[string]string
}

// New returns the shelf in the given storage.
func New(storage Storage) *Shelf { return &Shelf{storage: storage, known: map[string]string{}} }

// List returns the entries, newest first.
func (s *Shelf) List() ([]Entry, error) {
	keys, err := s.storage.Keys()
	var entries []Entry
	for _, key := range keys {
		if name, ours := strings.CutPrefix(key, prefix); ours {
			if entry, found, _ := s.get(name); found {
				entries = append(entries, entry)
			}
		}
	}
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Or(b.Saved.Compare(a.Saved), cmp.Compare(a.Name, b.Name)) })
	return entries, err
}

// Opened lets later saves under the entry's name replace it.
func (s *Shelf) Opened(entry Entry) { s.known[entry.Name] = entry.Text }

// Save stores text and returns the name that it got. It replaces an entry only
// if this tab has seen it as it now is; otherwise it numbers the name.
func (s *Shelf) Save(name, text string, now time.Time) (string, error) {
	free := name
	for copyNumber := 2; ; copyNumber++ {
		entry, taken, err := s.get(free)
		if err != nil {
			return "", err
		}
		seen, known := s.known[free]
		if !taken || entry.Fault == "" && (entry.Text == text || known && entry.Text == seen) {
			break
		}
		free = fmt.Sprintf("%s (%d)", name, copyNumber)
	}
	value, err := json.Marshal(record{Version: version, Saved: now, Text: text})
	if err == nil {
		err = s.storage.Set(prefix+free, string(value))
	}
	if err != nil {
		return "", err
	}
	s.known[free] = text
	return free, nil
}

// Delete removes the named entry.
func (s *Shelf) Delete(name string) error { return s.storage.Remove(prefix + name) }

func (s *Shelf) get(name string) (Entry, bool, error) {
	value, found, err := s.storage.Get(prefix + name)
	var stored record
	unreadable := json.Unmarshal([]byte(value), &stored) != nil
	switch {
	case stored.Version > version:
		return Entry{Name: name, Text: value, Fault: "saved by a newer Queuelab"}, found, err
	case unreadable || stored.Version != version:
		return Entry{Name: name, Text: value, Fault: "damaged"}, found, err
	default:
		return Entry{Name: name, Saved: stored.Saved, Text: stored.Text}, found, err
	}
}
