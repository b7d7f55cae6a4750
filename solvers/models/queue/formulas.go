package queue

import "context"

func fitsNoWaiting(s *system) bool {
	if finite(s.sources) {
		return false
	}
	clockwork := s.process.MAP == nil && constant(s.process.Gap) && constant(s.service) && s.slack() >= 0
	return clockwork || !finite(s.servers) && !finite(s.places)
}

func solveNoWaiting(_ context.Context, s *system) (outcome, error) {
	o := s.lossless(0, 0)
	o.waits, o.explain = exponentialWaits(0, 1), (*working).noWaiting
	return o, nil
}

func fitsApproximation(s *system) bool {
	return s.unbounded() && s.countsAsFCFS() && s.offered() <= maxErlangs
}

// solveApproximation scales the wait of M/M/c by the mean of the two SCVs (Allen 1990), and keeps its exponential shape.
func solveApproximation(ctx context.Context, s *system) (outcome, error) {
	variability := (s.Arrivals.SCV() + s.service.SCV()) / 2
	if variability == 0 {
		return solveNoWaiting(ctx, s)
	}
	waiting := s.erlangC()
	o := s.lossless(waiting, variability*waiting*s.load()/s.slack())
	o.waits = exponentialWaits(waiting, s.drain()*s.slack()/variability)
	o.explain = func(w *working) { w.allenCunneen(variability) }
	return o, nil
}
