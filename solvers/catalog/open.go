package catalog

import (
	"errors"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Open checks a file against its model's description. Its error joins one
// [model.Error] for each fault, with the field's path and line.
func Open(file *modelfile.Node) (*Problem, error) {
	problem, err := open(file, "")
	return problem, locate(file, err)
}

// OpenOptimizer is [Open] for the model's search for better inputs. Solving the
// problem runs the search, and the result's edits put its answer into the file.
func OpenOptimizer(file *modelfile.Node) (*Problem, error) {
	problem, err := open(file, modelfile.OptimizeKey)
	if err != nil {
		return nil, locate(file, err)
	}
	if problem.Description.Optimizer == nil {
		return nil, locate(file, model.Errorf(model.Invalid, "model", "%s has no search of its own; those that do are %s",
			problem.Description.Name, strings.Join(optimizable(), ", ")))
	}
	problem.Description, problem.instance = *problem.Description.Optimizer, problem.instance.optimizer()
	return problem, nil
}

func optimizable() (names []string) {
	for _, e := range entries {
		if e.description.Optimizer != nil {
			names = append(names, e.description.Name)
		}
	}
	return names
}

// open reads the model and at most one section, so that a fault in another does not hold it up.
func open(file *modelfile.Node, section string) (*Problem, error) {
	if err := checkVersion(file); err != nil {
		return nil, err
	}
	found, err := entryFor(file)
	if err != nil {
		return nil, err
	}
	reader, spelt := spec.ReaderFor(found.description, file, section)
	problem := &Problem{Description: found.description, file: file, instance: found.blank()}
	common := modelfile.CommonFields(found.description)
	// The common keys are read twice because a typed model holds only those that it uses.
	var header struct {
		Title    string    `json:"title"`
		Notes    string    `json:"notes"`
		Method   string    `json:"method"`
		TimeUnit string    `json:"time_unit"`
		Times    []float64 `json:"times"`
	}
	fields := slices.Concat(common, found.description.Fields, modelfile.Sections(found.description))
	if err := distinct(reader.Read(fields, spelt, &header), reader.Read(fields, spelt, problem.instance.inputs())); err != nil {
		return nil, err
	}
	problem.Title, problem.Notes, problem.warnings = header.Title, header.Notes, reader.Warnings
	problem.FieldNotes = reader.Notes
	if reader.SawUnit {
		problem.TimeUnit = reader.TimeUnit.Name
	}
	return problem, nil
}

// checkVersion comes first, since a later format may have other models and keys.
func checkVersion(file *modelfile.Node) error {
	if file.At("version").IsEmpty() {
		return nil
	}
	switch version, err := modelfile.ParseQuantity(file.At("version").Value()); {
	case err == nil && version == modelfile.Quantity{Value: modelfile.Version}:
		return nil
	case err == nil && version.Value > modelfile.Version:
		return model.Errorf(model.Invalid, "version", "this file is in format %g, and this Queuelab reads up to %d; update Queuelab", version.Value, modelfile.Version)
	default:
		return model.Errorf(model.Invalid, "version", "is not a format version; write %d or leave it out", modelfile.Version)
	}
}

func entryFor(file *modelfile.Node) (entry, error) {
	names := make([]string, len(entries))
	for i, e := range entries {
		names[i] = e.description.Name
	}
	if file.At("model").Value() == "" {
		return entry{}, model.Errorf(model.Invalid, "model", `is missing; add a line "model: NAME" with one of %s`, strings.Join(names, ", "))
	}
	name, err := spec.Choose("model", file.At("model").Value(), names)
	if err != nil {
		return entry{}, err
	}
	return entries[slices.Index(names, name)], nil
}

// distinct joins errors without repeating a refusal.
func distinct(errs ...error) error {
	var kept []error
	seen := map[model.Error]bool{}
	for _, refusal := range model.Errors(errors.Join(errs...)) {
		if !seen[refusal] {
			seen[refusal] = true
			kept = append(kept, &refusal)
		}
	}
	return errors.Join(kept...)
}

// locate gives each refusal the line of its field. Other errors, such as a cancellation, pass unchanged.
func locate(file *modelfile.Node, err error) error {
	if _, refused := errors.AsType[*model.Error](err); !refused {
		return err
	}
	var located []error
	for _, refusal := range model.Errors(err) {
		if refusal.Line == 0 {
			refusal.Line = file.LineOf(refusal.Path)
		}
		located = append(located, &refusal)
	}
	return errors.Join(located...)
}
