package steps

// Sources that several models cite.
const (
	Little         = "Little's law"
	UtilizationLaw = "The utilization law"
	GTH            = "Grassmann, Taksar and Heyman 1985"
	Neuts          = "Neuts 1981"
)

// Thesis cites a place, such as an equation, in Mitrani's thesis.
func Thesis(place string) string { return "Mitrani 1972, " + place }
