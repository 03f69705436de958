# Where no sandbox works, this example still runs. Others could install packages or reach the network there.
- page: index
