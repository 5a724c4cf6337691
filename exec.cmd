@rem "npm start" uses exec, without which a POSIX shell keeps signals from Coilbench. This stands in on Windows.
@%*
