io.cfenv.internal.runtime.router.HelidonRouterFeature
