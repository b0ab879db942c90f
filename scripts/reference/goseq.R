# Renews tests/fixtures/reference/goseq with goseq and BiasedUrn (Debian: r-bioc-goseq). Run from the project's root.
# An argument names another folder to write to.
suppressMessages(library(goseq))
fixtures <- "tests/fixtures/reference/goseq"
folder <- c(commandArgs(TRUE), fixtures)[1]
out <- function(table, name) {
  file <- gzfile(file.path(folder, paste0(name, ".tsv.gz")), "w")
  numeric <- vapply(table, is.double, TRUE)
  table[numeric] <- lapply(table[numeric], signif, 10)
  write.table(table, file, sep = "\t", quote = FALSE, row.names = FALSE)
  close(file)
}

table <- read.delim("public/data/leukemia.deg.T_vs_B.tsv.gz")
weights <- nullp(setNames(as.integer(table$adj.P.Val <= 0.05), table$gene), bias.data = table$AveExpr, plot.fit = FALSE)
sets <- strsplit(readLines("public/data/human.cytobands.gmt"), "\t")
members <- unique(do.call(rbind, lapply(sets, function(cells) data.frame(gene = cells[-(1:2)], set = cells[1]))))
members <- members[members$gene %in% table$gene, ]
inside <- table$gene %in% members$gene
out(data.frame(gene = table$gene, selected = weights$DEgenes, bias = weights$bias.data, weight = weights$pwf, in_universe = as.integer(inside)), "T_vs_B.weights")

tested <- function(method) {
  result <- suppressMessages(goseq(weights, gene2cat = members, method = method))
  result[order(result$category, method = "radix"), ]
}
result <- tested("Wallenius")
odds <- vapply(result$category, function(set) {
  own <- table$gene %in% members$gene[members$set == set]
  mean(weights$pwf[own]) / mean(weights$pwf[inside & !own])
}, 0)
out(with(result, data.frame(set = category, size = numInCat, selected = numDEInCat, odds, p_over = over_represented_pvalue,
  p_under = under_represented_pvalue, p_over_uncorrected = tested("Hypergeometric")$over_represented_pvalue)), "T_vs_B.cytobands")

# The made-up cases stay as they are, and each tail is summed from its own terms.
cases <- read.delim(file.path(fixtures, "wallenius.tsv.gz"))
for (i in seq_len(nrow(cases))) cases[i, c("p_over", "p_under")] <- with(cases[i, ], {
  counts <- 0:min(size, K)
  chances <- BiasedUrn::dWNCHypergeo(counts, size, N - size, K, odds, precision = 1e-12)
  pmin(1, c(sum(chances[counts >= selected]), sum(chances[counts <= selected])))
})
out(cases, "wallenius")
