# The site. The order of the lessons is the order of the course.
project:
  type: website
  output-dir: _site
  render: [index.qmd, "api/*.qmd", "docs/**/*.md", "nbs/**/*.ipynb"]
  pre-render: tools/quarto_step.py before
  post-render: tools/quarto_step.py after

# The step before runs the notebooks, and the filter puts their reader's editions in place.
execute:
  enabled: false
  include: false
filters:
  - at: pre-ast
    path: tools/site_assets/pages.lua
  - tools/site_assets/maths.lua

format:
  html:
    css: [tools/site_assets/ivlit.css, web/explorer.css]
    toc: true
    toc-depth: 2
    html-table-processing: none
    grid:
      body-width: 960px
      margin-width: 180px

website:
  title: ivlit
  favicon: tools/site_assets/icon.svg
  page-navigation: true
  search: true
  navbar:
    left:
      - {text: Course, href: nbs/index.ipynb}
      - {text: Manual, href: docs/files.md}
      - {text: Reference, href: api/ivlit.qmd}
      - text: Behind the lessons
        menu:
          - {text: core, href: nbs/core/index.ipynb}
          - {text: files, href: nbs/files/index.ipynb}
          - {text: market, href: nbs/market/panel.ipynb}
          - {text: smoothing, href: nbs/smoothing/fit.ipynb}
          - {text: factors, href: nbs/factors/model.ipynb}
          - {text: tracking, href: nbs/tracking/filtering.ipynb}
          - {text: densities, href: nbs/densities/density.ipynb}
          - {text: hedging, href: nbs/hedging/barrier_terms.ipynb}
          - {text: series, href: nbs/series/return_checks.ipynb}
          - {text: credit, href: nbs/credit/default_model.ipynb}
          - {text: app, href: nbs/app/index.ipynb}
  sidebar:
    - title: Course
      collapse-level: 1
      contents:
        - nbs/index.ipynb
        - nbs/syllabus.ipynb
        - nbs/notation.ipynb
        - section: The market
          href: nbs/market/index.ipynb
          contents:
            - nbs/market/smile.ipynb
            - nbs/market/black_scholes.ipynb
            - nbs/market/implied_vol.ipynb
            - nbs/market/preparation.ipynb
            - nbs/market/american.ipynb
            - nbs/market/clock.ipynb
            - nbs/market/simulation.ipynb
            - nbs/market/project.ipynb
        - section: One day's surface
          href: nbs/smoothing/index.ipynb
          contents:
            - nbs/smoothing/local_polynomial.ipynb
            - nbs/smoothing/weighted_vol.ipynb
            - nbs/smoothing/price_kernel.ipynb
            - nbs/smoothing/total_variance.ipynb
            - nbs/smoothing/svi.ipynb
            - nbs/smoothing/arbitrage_free.ipynb
            - nbs/smoothing/market_surface.ipynb
            - nbs/smoothing/variance_swap.ipynb
            - nbs/smoothing/project.ipynb
        - section: How surfaces move
          href: nbs/factors/index.ipynb
          contents:
            - nbs/factors/kernel_model.ipynb
            - nbs/factors/spline_model.ipynb
            - nbs/factors/model_choice.ipynb
            - nbs/factors/dynamics.ipynb
            - nbs/factors/common_components.ipynb
            - nbs/factors/functional_components.ipynb
            - nbs/factors/scenarios.ipynb
            - nbs/factors/project.ipynb
        - section: A surface with a memory
          href: nbs/tracking/index.ipynb
          contents:
            - nbs/tracking/tracker.ipynb
            - nbs/tracking/project.ipynb
        - section: State price densities
          href: nbs/densities/index.ipynb
          contents:
            - nbs/densities/from_surface.ipynb
            - nbs/densities/constrained.ipynb
            - nbs/densities/derivative_components.ipynb
            - nbs/densities/evaluation.ipynb
            - nbs/densities/project.ipynb
        - section: Barrier options
          href: nbs/hedging/index.ipynb
          contents:
            - nbs/hedging/local_vol.ipynb
            - nbs/hedging/barrier.ipynb
            - nbs/hedging/greeks.ipynb
            - nbs/hedging/backtest.ipynb
            - nbs/hedging/project.ipynb
        - section: Risk from time series
          href: nbs/series/index.ipynb
          contents:
            - nbs/series/adaptive_garch.ipynb
            - nbs/series/adaptive_copula.ipynb
            - nbs/series/value_at_risk.ipynb
            - nbs/series/long_memory.ipynb
            - nbs/series/switching_arfima.ipynb
            - nbs/series/project.ipynb
        - section: Default risk
          href: nbs/credit/index.ipynb
          contents:
            - nbs/credit/smooth_svm.ipynb
            - nbs/credit/variable_selection.ipynb
            - nbs/credit/project.ipynb
    - title: Manual
      collapse-level: 1
      contents:
        - docs/files.md
        - docs/preparation.md
        - docs/surface.md
        - docs/tracking.md
        - docs/densities.md
        - docs/prices.md
        - docs/firms.md
        - docs/study.md
        - docs/workbench.md
        - docs/teaching.md
        - docs/publishing.md
        - docs/clusters.md
        - section: Replication
          href: docs/replication.md
          contents:
            - docs/papers/price_kernel.md
            - docs/papers/kernel_model.md
            - docs/papers/spline_model.md
            - docs/papers/common_components.md
            - docs/papers/functional_components.md
            - docs/papers/density_factors.md
            - docs/papers/state_price_densities.md
            - docs/papers/derivative_components.md
            - docs/papers/hedging.md
            - docs/papers/adaptive_garch.md
            - docs/papers/adaptive_copula.md
            - docs/papers/switching_arfima.md
            - docs/papers/smooth_svm.md
        - docs/performance.md
        - docs/architecture.md
    - title: Reference
      contents:
        - api/ivlit.qmd
        - api/ivlit.market.qmd
        - api/ivlit.files.qmd
        - api/ivlit.smoothing.qmd
        - api/ivlit.factors.qmd
        - api/ivlit.tracking.qmd
        - api/ivlit.densities.qmd
        - api/ivlit.hedging.qmd
        - api/ivlit.series.qmd
        - api/ivlit.credit.qmd
    # A sidebar for each folder, since a long one makes every page slow to render.
    - title: core
      contents:
        - nbs/core/index.ipynb
        - auto: nbs/core/*.ipynb
    - title: files
      contents:
        - nbs/files/index.ipynb
        - auto: nbs/files/*.ipynb
    - title: market
      contents:
        - auto: nbs/market/*.ipynb
    - title: smoothing
      contents:
        - auto: nbs/smoothing/*.ipynb
    - title: factors
      contents:
        - auto: nbs/factors/*.ipynb
    - title: tracking
      contents:
        - auto: nbs/tracking/*.ipynb
    - title: densities
      contents:
        - auto: nbs/densities/*.ipynb
    - title: hedging
      contents:
        - auto: nbs/hedging/*.ipynb
    - title: series
      contents:
        - auto: nbs/series/*.ipynb
    - title: credit
      contents:
        - auto: nbs/credit/*.ipynb
    - title: app
      contents:
        - nbs/app/index.ipynb
        - auto: nbs/app/*.ipynb
        - section: study
          href: nbs/app/study/index.ipynb
          contents:
            - auto: nbs/app/study/*.ipynb
        - section: workbench
          href: nbs/app/workbench/index.ipynb
          contents:
            - auto: nbs/app/workbench/*.ipynb
        - section: course
          href: nbs/app/course/index.ipynb
          contents:
            - auto: nbs/app/course/*.ipynb
