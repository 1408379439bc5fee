/* Mirrors STAT in src/kernel/abi/structures.ts. */
struct kstat {
	long long st_size, st_blocks, st_atime_sec, st_mtime_sec, st_ctime_sec;
	unsigned st_atime_nsec, st_mtime_nsec, st_ctime_nsec;
	unsigned st_dev, st_ino, st_mode, st_nlink, st_uid, st_gid, st_rdev, st_blksize;
};
