langpath:
  supported-locales: [en, es, pl, ar, ja]
  routing:
    pathnames:
      - path: /about
        translations:
          es: /acerca
          pl: /o-nas
          ja: /概要
  sitemap:
    include: [/, /about]

# The session only carries a form's confirmation across its redirect, and its id stays out of URLs.
server.servlet.session.tracking-modes: cookie
