# Surebound solution, format 1
# status: optimal
# optimum: [7, 7]
# point: exactly feasible as printed
x 2.5
y -2
z 0
