alias psme='ps x --forest -o pid,stat,comm'
