// Package action names what users can do. Views put these names on controls, and the controller handles them.
package action

// Name is an action.
type Name string

// Editing the model. The event's Path is the field's.
const (
	Set        Name = "set"
	Focus      Name = "focus"
	Blur       Name = "blur"
	Paste      Name = "paste"
	Slide      Name = "slide"
	SetLaw     Name = "set-law"
	Invert     Name = "invert"
	Start      Name = "start"
	Clear      Name = "clear"
	Append     Name = "append"
	Remove     Name = "remove"
	MoveUp     Name = "move-up"
	MoveDown   Name = "move-down"
	Resize     Name = "resize"
	Choose     Name = "choose"
	SetPreset  Name = "set-preset"
	Expand     Name = "expand"
	TurnPage   Name = "turn-page"
	SetKendall Name = "set-kendall"
	SetText    Name = "set-text"
	Undo       Name = "undo"
	Redo       Name = "redo"
)

// Solving and looking at the answer.
const (
	Solve       Name = "solve"
	Cancel      Name = "cancel"
	ApplyEdits  Name = "apply-edits"
	ShowTab     Name = "show-tab"
	ShowField   Name = "show-field"
	ShowBalance Name = "show-balance"
	CopySteps   Name = "copy-steps"
	ExportChart Name = "export-chart"
	ExportTable Name = "export-table"
)

// Setting up sweeps, goals and comparisons.
const (
	PickInput    Name = "pick-input"
	ToggleMetric Name = "toggle-metric"
	Pin          Name = "pin"
	Restore      Name = "restore"
)

// Opening, keeping and sharing models.
const (
	PickModel     Name = "pick-model"
	PickExample   Name = "pick-example"
	OpenFile      Name = "open-file"
	Download      Name = "download"
	CopyLink      Name = "copy-link"
	ListSaved     Name = "list-saved"
	NameSaved     Name = "name-saved"
	Save          Name = "save"
	OpenSaved     Name = "open-saved"
	DownloadSaved Name = "download-saved"
	AskDelete     Name = "ask-delete"
	DeleteSaved   Name = "delete-saved"
)

// The page itself.
const (
	SetView     Name = "set-view"
	AddSlider   Name = "add-slider"
	SlideInput  Name = "slide-input"
	CopySnippet Name = "copy-snippet"
	Navigate    Name = "navigate"
	Dismiss     Name = "dismiss"
	OfferUpdate Name = "offer-update"
	ApplyUpdate Name = "apply-update"
)

// Event is an action with what its control said.
type Event struct {
	Name Name
	// Control is the id of the element.
	Control string
	// Path and Arg are its data-path and data-arg.
	Path, Arg string
	// Value is its value, the pasted text or the opened file's bytes.
	Value string
}
