# The base year of the DGSFP's generational tables, by a pattern of their name. It is used, with a
# notice, only when a table gives improvement factors and no year. No table's figures are shipped.
per[mf]?2020: 2012
per[mf]?2000: 2000
