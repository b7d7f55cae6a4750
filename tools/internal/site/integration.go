package site

import (
	"encoding/json"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/tools/internal/schema"
)

// addIntegration adds the two files that others refer to. Their names have no hash, and never change.
func (b *builder) addIntegration(models []model.Description, hashed assets) error {
	addresses, err := json.Marshal(hashed)
	if err != nil {
		return err
	}
	if b.files["schema.json"], err = schema.JSON(models); err != nil {
		return err
	}
	b.files["queuelab.js"], err = b.bundle(entry{source: "src/queuelab.js", module: true, define: map[string]string{"ASSETS": string(addresses)}})
	return err
}
