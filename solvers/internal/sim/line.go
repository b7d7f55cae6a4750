package sim

// Line is a first-come queue that the simulator itself takes jobs from, such as the wait for memory.
type Line struct {
	// Length is the number of jobs in the line.
	Length *Level

	engine *Engine
	node   string
	state  State
	jobs   heap[*Job]
}

// NewLine returns an empty line, whose jobs are shown at node in the given state.
func (e *Engine) NewLine(node string, state State) *Line {
	return &Line{Length: e.NewLevel(), engine: e, node: node, state: state}
}

// Push adds a job at the back.
func (l *Line) Push(job *Job) {
	e := l.engine
	e.sequence++
	job.Entered = e.Now
	l.jobs.push(entry[*Job]{0, e.sequence, job, &job.slot})
	l.Length.Add(1)
	e.Show(job, l.node, l.state)
}

// Head returns the first job, or nil.
func (l *Line) Head() *Job {
	if len(l.jobs) == 0 {
		return nil
	}
	return l.jobs[0].item
}

// Pop removes and returns the first job. There must be one.
func (l *Line) Pop() *Job {
	job := l.Head()
	l.jobs.remove(0)
	l.Length.Add(-1)
	return job
}
