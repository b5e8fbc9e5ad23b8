package members

// HeadThrust gives the greatest factored thrust at the top of an outer column, with P-Δ.
func (f *Stand) HeadThrust() (thrust float64) {
	all := f.model.kinds[outerColumn]
	for i := range f.combined {
		for _, member := range all[len(all)-f.model.columns:] {
			thrust = max(thrust, f.forces(&f.combined[i], member, 1, true).Axial)
		}
	}
	return thrust
}

// FootMoment gives the greatest factored moment at the foot of a column, with P-Δ.
func (f *Stand) FootMoment() (moment float64) {
	for _, base := range f.Bases {
		for _, reaction := range base.Reactions {
			moment = max(moment, resultant(reaction[3], reaction[4]))
		}
	}
	return moment
}
