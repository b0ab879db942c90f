# Classic Fisher on biological process with goseq: Rscript goseq.R OBO ANNOTATION UNIVERSE LIST OUTPUT
# goseq takes a table of genes and terms as it is, so the annotations are propagated here, with data.table.
suppressMessages({
  library(data.table)
  library(goseq)
})
args <- commandArgs(TRUE)
lines <- readLines(args[1])
is_id <- startsWith(lines, "id: ")
owner <- c(NA, substring(lines[is_id], 5))[cumsum(is_id) + 1]
is_edge <- startsWith(lines, "is_a: GO") | startsWith(lines, "relationship: part_of GO")
edges <- data.table(term = owner[is_edge], parent = sub("^.*?(GO:[0-9]+).*$", "\\1", lines[is_edge], perl = TRUE))

universe <- readLines(args[3])
pairs <- setnames(as.data.table(read.delim(args[2])), c("gene", "term", "evidence", "aspect"))
pairs <- unique(pairs[aspect == "BP" & gene %in% universe, .(gene, term)])
step <- data.table(term = unique(pairs$term), above = unique(pairs$term))
closure <- step
while (nrow(step) > 0) {
  step <- unique(edges[step, .(term = i.term, above = parent), on = c(term = "above"), nomatch = 0, allow.cartesian = TRUE])
  closure <- rbind(closure, step)
}
pairs <- unique(unique(closure)[pairs, .(gene, term = above), on = "term", allow.cartesian = TRUE])

genes <- unique(pairs$gene)
table <- data.frame(DEgenes = as.integer(genes %in% readLines(args[4])), bias.data = 1, pwf = 1, row.names = genes)
start <- proc.time()[["elapsed"]]
result <- suppressMessages(goseq(table, gene2cat = as.data.frame(pairs), method = "Hypergeometric"))
cat("computing", proc.time()[["elapsed"]] - start, "\n")
fwrite(result[c("category", "over_represented_pvalue")], args[5], sep = "\t")
