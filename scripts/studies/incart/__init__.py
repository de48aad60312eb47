"""The FPGA beat classifier's protocol: four classes of beat from INCART's lead I."""

from cardiocore.scripts.studies.incart.study import IncartStudy

STUDY = IncartStudy()
