"""Spares Chromium work that no test looks at, and that otherwise takes about a third of the browser tests' time."""

import os

# Every new context would load the address bar's pop-ups as pages, and keep a process in reserve.
_UNUSED = ("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "PreloadTopChromeWebUI", "SpareRendererForSitePerProcess")
# Only the last such switch counts, so ours repeats what Playwright turns off.
_OFF_IN_PLAYWRIGHT = (
    "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,"
    "LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning,"
    "AvoidCorsURLLoaderRestartOnRedirect,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch"
)
ARGUMENTS = (
    f"--disable-features={','.join((*_UNUSED, _OFF_IN_PLAYWRIGHT))}",
    # Optimising Python's runtime in the background takes longer than a test's Python lives.
    "--js-flags=--liftoff-only",
)


def ignore_service_workers_requests():
    """Call it before Playwright starts, which would report each file that is stored. The test's host lists them."""
    os.environ["PLAYWRIGHT_DISABLE_SERVICE_WORKER_NETWORK"] = "1"
