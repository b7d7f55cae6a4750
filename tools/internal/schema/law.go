package schema

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
)

// duration picks a law's keys by "dist", so that an editor reports the faults of that law alone.
func duration() rule {
	laws := model.Laws()
	var names []model.Choice
	forms := map[string]rule{}
	for _, law := range laws {
		if usual, twice := forms[law.Name]; twice {
			forms[law.Name] = rule{"if": hasAny(law.Fields), "then": form(law), "else": usual}
		} else {
			forms[law.Name], names = form(law), append(names, model.Choice{Value: law.Name, Label: law.Label})
		}
	}
	cases := []rule{{"if": rule{"not": has("dist")}, "then": form(laws[0])}}
	for _, name := range names {
		cases = append(cases, rule{"if": keyIs("dist", name.Value), "then": forms[name.Value]})
	}
	dist := choice(names)
	dist["description"] = "The law of the duration. If left out: " + laws[0].Name + "."
	return rule{"properties": rule{"dist": dist}, "allOf": cases}
}

// arrivals are a Markovian arrival process, or else the duration between two of them.
func arrivals() rule {
	process := model.MAPForm()
	matrices := slices.DeleteFunc(slices.Clone(process.Fields), func(field model.Field) bool { return field.Optional })
	return rule{
		"if":   rule{"type": "object", "anyOf": []rule{keyIs("dist", process.Name), hasAny(matrices)}},
		"then": form(process),
		"else": ref("duration"),
	}
}

func form(law model.Law) rule {
	described := mapping(law.Fields)
	described["properties"].(rule)["dist"] = rule{"const": law.Name}
	return described
}

func hasAny(fields []model.Field) rule {
	var each []rule
	for _, field := range fields {
		each = append(each, has(field.Key))
	}
	return rule{"anyOf": each}
}
