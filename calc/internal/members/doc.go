// Package members designs the parts that structures share. A member is given its sizes and actions as figures,
// prints its own steps and checks on the sheet that it is handed, and chooses its bars. Hand each one a part of its
// own, so that its ids are its own.
//
// Sections are in mm, spans in m, forces in kN. The limit state members take factored actions, and read the
// constants of is456.LimitState. The liquid members take service actions, and read those of is3370.Begin.
package members
