# LibreLane's own power grid, and a way down from it to the SRAM. Never run: see docs/guides/layout.md.
source $::env(SCRIPTS_DIR)/openroad/common/pdn_cfg.tcl

# An upright macro's supply pins are Metal4 columns, parallel to the TopMetal1 straps, so the two
# may never meet. Metal5 rungs cross both, with the sizes of IHP's own chip template.
define_pdn_grid -macro -name sram -cells {RM_IHPSG13_1P_.*} -starts_with POWER
add_pdn_stripe -grid sram -layer Metal5 -width 2.81 -spacing 2.81 -pitch 11.24 -offset 2.81 \
  -starts_with POWER
add_pdn_connect -grid sram -layers {Metal4 Metal5}
add_pdn_connect -grid sram -layers {Metal5 TopMetal1}
