package scene

import (
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// mostTold is the most jobs of one event that get a sentence each.
const mostTold = 4

// story says what happened in a frame's one event.
func (s *Scene) story(frame protocol.Frame) string {
	var sentences []string
	for i, trip := range frame.Trips {
		if i == mostTold {
			sentences = append(sentences, fmt.Sprintf("In all, %d jobs move.", len(frame.Trips)))
			break
		}
		sentences = append(sentences, s.subject(trip)+" "+s.deed(trip, frame)+".")
	}
	if s.floor.recording && len(frame.Trips) == 0 {
		return "Time passes, and no job changes its place."
	}
	return strings.Join(sentences, " ")
}

func (s *Scene) subject(trip protocol.Trip) string {
	switch job := trip.Job; {
	case s.isChain():
		return "The chain"
	case s.Cast.Sized:
		return fmt.Sprintf("A job of size %d", job.Size)
	case s.Cast.Classes == nil:
		return fmt.Sprintf("Job %d", job.Number())
	case job.Class >= len(s.Cast.Classes):
		return fmt.Sprintf("A job of class %d", job.Class+1)
	case s.jobsAreNamed && trip.Was == "":
		return "Its replacement"
	case s.jobsAreNamed:
		return "“" + s.Cast.Classes[job.Class] + "”"
	default:
		return "A job (" + s.Cast.Classes[job.Class] + ")"
	}
}

func (s *Scene) isChain() bool {
	nodes := s.Cast.Diagram.Nodes
	return len(nodes) > 0 && nodes[0].Shape == model.State
}

func (s *Scene) deed(trip protocol.Trip, frame protocol.Frame) string {
	from, to, now := trip.Nodes[0], trip.Nodes[len(trip.Nodes)-1], trip.Job.Activity
	switch {
	case s.isChain() && from == to && to != "":
		return "stays in " + s.name(to)
	case s.isChain():
		return "moves from " + s.name(from) + " to " + s.name(to)
	case now == protocol.Lost && (trip.Was == "" || trip.Was == protocol.Serving):
		return "arrives, finds no room and is lost"
	case now == protocol.Lost:
		return "gives up waiting and leaves"
	case now == protocol.Gone:
		return "finishes" + s.at(from) + " and leaves"
	case trip.Was == protocol.Preempted && now == protocol.Serving:
		return "resumes" + s.at(to) + " where it stopped"
	case trip.Was == "":
		return "arrives and " + s.outcome(trip, frame)
	case trip.Was == protocol.Serving && now != protocol.Preempted && from == to:
		return "ends one visit, comes straight back and " + s.outcome(trip, frame)
	case trip.Was == protocol.Serving && now != protocol.Preempted:
		return "leaves " + s.name(from) + " and " + s.outcome(trip, frame)
	default:
		return s.outcome(trip, frame)
	}
}

// outcome says where a trip ends.
func (s *Scene) outcome(trip protocol.Trip, frame protocol.Frame) string {
	to := trip.Nodes[len(trip.Nodes)-1]
	slot := ""
	if held := s.floor.jobs[trip.Job.ID].slot; held != "" && len(trip.Nodes) > 1 && trip.Nodes[len(trip.Nodes)-2] == held {
		slot = "takes a slot in " + s.name(held) + ", then "
	}
	switch now := trip.Job.Activity; {
	case now == protocol.Preempted:
		return "is preempted, and waits with its work unfinished"
	case now == protocol.Blocked && s.Cast.Sized:
		free := s.floor.nodes[to].Servers - frame.Crowds[to].Busy
		return fmt.Sprintf("blocks the queue: with only %d free, it does not fit", free)
	case now == protocol.Blocked:
		return "must wait, since every slot in " + s.name(to) + " is taken"
	case now == protocol.Waiting:
		return slot + "joins the queue" + s.at(to)
	case s.floor.nodes[to].Shape == model.Delay:
		return "goes to " + s.name(to)
	default:
		return slot + "starts service" + s.at(to)
	}
}

// at names the node, unless it is the only one.
func (s *Scene) at(id string) string {
	for _, node := range s.Cast.Diagram.Nodes {
		if node.ID != id && node.Shape != model.Endpoint {
			return " at " + s.name(id)
		}
	}
	return ""
}

func (s *Scene) name(id string) string {
	node, drawn := s.floor.nodes[id]
	switch {
	case !drawn && s.isChain():
		return "a state that is not drawn"
	case !drawn:
		return "a place that is not drawn"
	case node.Shape == model.Delay && strings.Contains(node.Note, "terminal"):
		return "its terminal"
	case strings.HasPrefix(node.Note, "CPU"): // a processor that is named after its class
		return "CPU " + node.Label
	default:
		return node.Label
	}
}
