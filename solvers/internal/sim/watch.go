package sim

// Next returns the time of the next event, or the present time if there is none.
func (e *Engine) Next() float64 {
	if len(e.timers) == 0 {
		return e.Now
	}
	return e.timers[0].key
}

// RankAt orders the jobs that wait at a station's node: the least rank goes first, then the least turn.
// Both are 0 for a job that is not at such a station.
func (job *Job) RankAt(node string) (rank float64, turn uint64) {
	if job.station == nil || job.station.Node != node {
		return 0, 0
	}
	place := job.station.rank(job)
	return place.key, place.tie
}
