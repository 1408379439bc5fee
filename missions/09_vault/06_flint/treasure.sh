alias scales='du -ah --max-depth=1 | sort -h'
