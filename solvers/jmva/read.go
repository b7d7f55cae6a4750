package jmva

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// maxItems bounds the classes, and the stations.
const maxItems = 1000

// Read returns the model file that a .jmva file stands for. A what-if analysis becomes its "sweep", and
// JMVA's stored answers are left out. A feature that Queuelab lacks is refused with a *model.Error.
func Read(data []byte) (*modelfile.Node, error) {
	if len(data) > modelfile.MaxBytes {
		return nil, model.Errorf(model.PastLimit, "", "the file is larger than %d MB; save it from JMVA without its results", modelfile.MaxBytes>>20)
	}
	root, err := parse(modelfile.Decode(data))
	if err != nil {
		return nil, err
	}
	r := reader{classIndex: map[string]int{}, stationIndex: map[string]int{}}
	if err := r.read(root); err != nil {
		return nil, err
	}
	sweep, err := r.sweep()
	if err != nil {
		return nil, root.child("whatIf").fault("the what-if analysis %v", err)
	}
	return r.tree(sweep), nil
}

type reader struct {
	document
	classIndex, stationIndex map[string]int
}

func (r *reader) read(root *element) error {
	if root.name != "model" {
		return root.fault("this XML file starts with %v, and a JMVA file with <model>; if it is from JSIM, export it to JMVA there", root)
	}
	parameters := root.child("parameters")
	if err := cmp.Or(root.holdsOnly("description", "parameters", "algParams", "whatIf"), parameters.holdsOnly("classes", "stations", "ReferenceStation")); err != nil {
		return err
	}
	r.description = strings.TrimSpace(string(root.child("description").text))
	if err := readList(parameters.child("classes"), r.classIndex, r.readClass); err != nil {
		return err
	}
	if err := readList(parameters.child("stations"), r.stationIndex, r.readStation); err != nil {
		return err
	}
	r.remarkOnPriorities(parameters.child("classes"))
	r.remarkOnReferences(parameters.child("ReferenceStation"))
	return cmp.Or(r.readAlgorithm(root.child("algParams")), r.readWhatIf(root.child("whatIf")))
}

// readList reads the classes or the stations, and indexes them by name.
func readList(list *element, index map[string]int, read func(*element) error) error {
	count := len(list.children)
	switch stated := list.attribute("number"); {
	case count == 0:
		return list.fault("the file has no %s; add some in JMVA", list.name)
	case count > maxItems:
		return list.tooLarge("the file has %d %s and the most is %d; merge some", count, list.name, maxItems)
	case stated != "" && strings.TrimSpace(stated) != strconv.Itoa(count):
		return list.fault("%v has number=%s but holds %d; correct one or the other", list, modelfile.Quote(stated), count)
	}
	for i, item := range list.children {
		if _, taken := index[item.attribute("name")]; taken {
			return item.fault("%v has the name of another; rename one", item)
		}
		index[item.attribute("name")] = i
		if err := read(item); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) readClass(e *element) error {
	key, known := map[string]string{"closedclass": "population", "openclass": "rate"}[e.name]
	if !known {
		return e.fault("%v is a kind of class that Queuelab lacks; make it open or closed", e)
	}
	size, err := e.number(fmt.Sprintf("the %s of %v", key, e), e.attribute(key))
	r.classes = append(r.classes, class{name: e.attribute("name"), line: e.line, open: key == "rate", size: size})
	return cmp.Or(e.holdsOnly(), e.saysOnly("name", key, "priority"), err)
}

func (r *reader) readAlgorithm(e *element) error {
	r.algorithm = e.child("algType").attribute("name")
	if e.child("compareAlgs").attribute("value") == "true" {
		r.remark("The JMVA file compares several algorithms. Here, choose one method at a time.")
	}
	return e.holdsOnly("algType", "compareAlgs")
}

// remark adds to the notes what the file says but cannot change the steady state.
func (r *reader) remark(format string, args ...any) {
	r.description = strings.TrimSpace(r.description + "\n\n" + fmt.Sprintf(format, args...))
}

func (r *reader) remarkOnPriorities(classes *element) {
	for _, e := range classes.children {
		if cmp.Or(e.attribute("priority"), "0") != cmp.Or(classes.children[0].attribute("priority"), "0") {
			r.remark("The JMVA file gives the classes priorities. They have no effect, since no station serves by priority.")
			return
		}
	}
}

func (r *reader) remarkOnReferences(references *element) {
	remarked := map[int]bool{}
	for _, e := range references.children {
		i, isClass := r.classIndex[e.attribute("name")]
		k, isStation := r.stationIndex[e.attribute("refStation")]
		if c := r.classes[i]; isClass && isStation && !c.open && c.visits[k] != 1 && !remarked[i] {
			remarked[i] = true
			r.remark("The reference station of %s in the JMVA file is %s, which a job visits %g times. Throughput and response time here are for a whole job, not for one such visit.",
				modelfile.Quote(c.name), modelfile.Quote(r.stations[k].name), c.visits[k])
		}
	}
}
