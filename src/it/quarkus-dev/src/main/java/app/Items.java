package app;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/items")
public class Items {
    @Inject
    EntityManager entities;

    /** Gives {@code rows@database}. */
    @GET
    @Transactional
    public String count() {
        return entities.createQuery("select count(i) from Item i").getSingleResult() + "@"
                + entities.createNativeQuery("select cast(current_database() as text)")
                        .getSingleResult();
    }
}
