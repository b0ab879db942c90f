# Usage: matrix threads. Reads it with fread, and prints its shape and the seconds that reading alone took.
arguments <- commandArgs(TRUE)
invisible(loadNamespace("data.table"))
source <- if (endsWith(arguments[1], ".gz")) list(cmd = paste("gzip -dc", shQuote(arguments[1]))) else list(file = arguments[1])
seconds <- system.time(table <- suppressWarnings(do.call(data.table::fread, c(source, nThread = as.integer(arguments[2])))))
cat(nrow(table), ncol(table) - 1, seconds[["elapsed"]])
