// What the open libraries' models ask for before they simulate without timing.
`define FUNCTIONAL
`define UNIT_DELAY
