import bar from 'plotly.js/lib/bar';
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';

// The core holds scatter. The whole of Plotly is four times this size.
Plotly.register([bar, heatmap]);

export default Plotly;
